import { MAX_CALL_BYTES } from '../../shared/api/transport.ts';
import { fail, type Outcome } from '../../shared/failure.ts';
import { hasTooManyValues } from '../../shared/values/json-size.ts';
import { LIMITS } from '../../shared/values/limits.ts';
import type { App } from '../app/open-app.ts';

export const TOO_LARGE = fail('door.tooLarge', { megabytes: LIMITS.fileBytes / 2 ** 20, rows: LIMITS.partRows });

/** Both windows send a call as the JSON text of `{ input, dataId }`. Other programs may leave the id out. */
export async function answerRequest(app: App, name: string, request: string): Promise<Outcome<unknown>> {
  if (request.length > MAX_CALL_BYTES || hasTooManyValues(request)) return TOO_LARGE;
  let input: unknown, dataId: unknown;
  try {
    ({ input, dataId } = JSON.parse(request));
  } catch (error) {
    return fail('call.invalid', { place: name, cause: String(error) });
  }
  return app.call(name, input, dataId);
}
