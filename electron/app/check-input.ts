import type { z } from 'zod';
import { fail, succeed, type Outcome } from '../../shared/failure.ts';
import { catalogue, type MessageCode } from '../../shared/messages/catalogue.ts';

// zod's own switch, though not in its types. Without it, a long list of bad rows fills the heap with complaints.
const STOP_AT_FIRST_FAULT: object = { abortEarly: true };

/** The input as its schema reads it, or its first fault. A limit that was passed is named. */
export function checkInput(name: string, schema: z.ZodType, input: unknown): Outcome<unknown> {
  const parsed = schema.safeParse(input, STOP_AT_FIRST_FAULT);
  if (parsed.success) return succeed(parsed.data);
  const [issue] = parsed.error.issues;
  if (Object.hasOwn(catalogue, issue.message)) return fail(issue.message as MessageCode);
  return fail('call.invalid', { place: [name, ...issue.path].join('.'), cause: issue.message.slice(0, 200) });
}
