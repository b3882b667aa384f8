import { z } from 'zod';
import { LANGUAGES } from '../messages/language.ts';
import { DATE_ORDERS } from '../values/format.ts';
import { UNITS } from '../values/length.ts';
import { call } from './call.ts';
import { name, nothing } from './fields.ts';

export const settingsSchema = z.strictObject({
  /** Of the screens; null follows the system. */
  language: z.enum(LANGUAGES).nullable(),
  workshopName: name,
  /** An ISO 4217 code; null shows bare amounts. */
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/)
    .nullable(),
  /** Of stock, products and new orders. */
  unit: z.enum(UNITS),
  /** Of English dates. Null until it is chosen, which puts the day first. */
  dateOrder: z.enum(DATE_ORDERS).nullable(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const settingsCalls = {
  'settings/get': call(nothing).returns<Settings>(),
  /** Changes only the fields that are sent. */
  'settings/save': call(settingsSchema.partial()).returns<Settings>(),
};
