// Changes by hand that are not yet in a plan. They are set aside as they are made, to outlast a closed window.
import { z } from 'zod';
import { LIMITS } from '../values/limits.ts';
import { call } from './call.ts';
import { layouts } from './plans.ts';

/** Stands for one material of one plan, with its parts, stock and saw. */
const key = z.string().min(1).max(64);
/** A sheet that was added is empty at first. */
const strips = layouts.element.shape.strips.unwrap().or(z.tuple([])).optional();
const draftLayouts = z.array(layouts.element.extend({ strips, locked: z.boolean() })).max(10 * LIMITS.partRows);

export const setAsideDraftSchema = z.object({ key, layouts: draftLayouts, savedAt: z.iso.datetime() });
export type SetAsideDraft = z.output<typeof setAsideDraftSchema>;

export const planEditorCalls = {
  'hand/draft': call(z.strictObject({ key })).returns<SetAsideDraft | null>(),
  /** Null forgets it. */
  'hand/saveDraft': call(z.strictObject({ key, layouts: draftLayouts.nullable() })).returns<null>(),
};
