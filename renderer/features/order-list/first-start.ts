import { send } from '../../stores/queries.ts';
import { useSettings } from '../../stores/settings.ts';

/** Computers all over the world speak American English, so the time zone must agree too. */
function isAmerican(): boolean {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return navigator.language === 'en-US' && /^(America\/|US\/|Pacific\/Honolulu)/.test(timeZone);
}

/** An American office starts with inches, Letter paper and the month first. It happens once, so later choices stand. */
export async function adoptLocalCustoms(): Promise<void> {
  const { settings, save } = useSettings();
  if (settings.dateOrder !== null || !isAmerican()) return;
  await Promise.all([
    save({ unit: 'in', dateOrder: 'month-first' }),
    send('paper/savePreferences', { sheet: { pageSize: 'letter' }, labels: { format: 'letter-67x25' } }),
  ]);
}
