import type { z } from 'zod';
import { fail, succeed, type Outcome } from '../../shared/failure.ts';
import { LIMITS } from '../../shared/values/limits.ts';

const NUMBER_LIMITS = ['pieces', 'length', 'price', 'stockCount', 'angle'] as const;

// zod's own switch, though not in its types. Without it, a long list of bad rows fills the heap with complaints.
const STOP_AT_FIRST_FAULT: object = { abortEarly: true };

/** The input as its schema reads it, or its first fault. A limit that was passed is named. */
export function checkInput(name: string, schema: z.ZodType, input: unknown): Outcome<unknown> {
  const parsed = schema.safeParse(input, STOP_AT_FIRST_FAULT);
  if (parsed.success) return succeed(parsed.data);
  const [issue] = parsed.error.issues;
  const limit = limitPassed(issue);
  if (limit) return fail(`limit.${limit}`);
  return fail('call.invalid', { place: [name, ...issue.path].join('.'), cause: issue.message.slice(0, 200) });
}

function limitPassed(issue: z.core.$ZodIssue): keyof typeof LIMITS | undefined {
  if (issue.code === 'too_small') return issue.minimum === -LIMITS.angle ? 'angle' : undefined;
  if (issue.code !== 'too_big') return undefined;
  if (issue.origin === 'array') return issue.maximum === LIMITS.partRows ? 'partRows' : undefined;
  return issue.origin === 'number' ? NUMBER_LIMITS.find((limit) => LIMITS[limit] === issue.maximum) : undefined;
}
