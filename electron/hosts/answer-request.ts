import { LARGEST_CALL_BYTES } from '../../shared/api/transport.ts';
import { fail, type Outcome } from '../../shared/failure.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { App } from '../app/open-app.ts';

export const TOO_LARGE = fail('door.tooLarge', { megabytes: LIMITS.fileBytes / 2 ** 20, rows: LIMITS.partRows });

/** Several times what the largest order needs. Parsed, a value takes twenty times the room of its text. */
const MOST_VALUES = 300_000;

/** Both windows send a call as the JSON text of `{ input }`. */
export async function answerRequest(app: App, name: string, request: string): Promise<Outcome<unknown>> {
  if (request.length > LARGEST_CALL_BYTES || hasTooManyValues(request)) return TOO_LARGE;
  let input: unknown;
  try {
    ({ input } = JSON.parse(request));
  } catch (error) {
    return fail('call.invalid', { place: name, cause: String(error) });
  }
  return app.call(name, input);
}

function hasTooManyValues(json: string): boolean {
  let values = 0;
  let isInText = false;
  for (let at = 0; at < json.length && values <= MOST_VALUES; at++) {
    const sign = json[at];
    if (sign === '\\') at++;
    else if (sign === '"') isInText = !isInText;
    else if (!isInText && (sign === ',' || sign === '[' || sign === '{')) values++;
  }
  return values > MOST_VALUES;
}
