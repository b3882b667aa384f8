const MINUTE = 60_000;

/** The time on the office's clock, such as 2026-12-21T14:30:05. */
export function localTime(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * MINUTE).toISOString().slice(0, 19);
}

export function localDay(moment: Date): string {
  return localTime(moment).slice(0, 10);
}

export function localMonth(moment: Date): string {
  return localDay(moment).slice(0, 7);
}
