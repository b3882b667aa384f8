import { pdfText } from '../support/read-pdf.ts';

/** A warning about the rack on the day of printing, which is no part of the plan's record. */
const RACK_TODAY = / ⚠ (only \d+|none) on the rack( for this plan, the rest is reserved)?( · \d+ still to cut)?/g;

/** The text of a plan's cut sheet, cut list and labels. `saved` gathers the files that the app saves. */
export async function paperOf({ call, saved }, planId) {
  const exported = async (name, as, options) => {
    await call(name, { planId, as, options, evenIfOutOfDate: true });
    return saved.at(-1).bytes;
  };
  return {
    sheet: (await pdfText(await exported('sheet/export', 'pdf', { positions: true }))).replace(RACK_TODAY, ''),
    cutList: new TextDecoder().decode(await exported('sheet/export', 'csv', {})),
    partLabels: await pdfText(await exported('labels/export', 'pdf', { offcuts: false })),
  };
}
