const MINUTE = 60_000;

/** The day on the office's calendar, such as 2026-12-21. */
export function localDay(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * MINUTE).toISOString().slice(0, 10);
}

export function localMonth(moment: Date): string {
  return localDay(moment).slice(0, 7);
}
