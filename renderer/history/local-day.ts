/** The day on the office's wall calendar, such as 2026-12-21. */
export function localDay(moment: Date): string {
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  return `${moment.getFullYear()}-${twoDigits(moment.getMonth() + 1)}-${twoDigits(moment.getDate())}`;
}
