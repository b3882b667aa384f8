/** Several times what the largest order needs. Parsed, a value takes twenty times the room of its text. */
const MAX_VALUES = 300_000;

/** Tells, without parsing it, whether a JSON text holds so many values that parsing could fill the heap. */
export function hasTooManyValues(json: string, most = MAX_VALUES): boolean {
  let values = 0;
  let isInText = false;
  for (let at = 0; at < json.length && values <= most; at++) {
    const sign = json[at];
    if (sign === '\\') at++;
    else if (sign === '"') isInText = !isInText;
    else if (!isInText && (sign === ',' || sign === '[' || sign === '{')) values++;
  }
  return values > most;
}
