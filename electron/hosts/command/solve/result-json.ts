import { measureBar } from '../../../../shared/bars/bar-geometry.ts';
import { barBalance, pricingOf } from '../../../../shared/bars/cutting-rules.ts';
import { anglesOf, type Angles } from '../../../../shared/bars/mitres/poses.ts';
import { planFigures, totalsByPart } from '../../../../shared/bars/plan-figures.ts';
import { isCutInDoubt, setupsClaim, type Layout, type Pieces } from '../../../../shared/bars/plan.ts';
import { lengthInUnit } from '../../../../shared/values/length.ts';
import { moneyAsNumber } from '../../../../shared/values/money.ts';
import type { PlannedOrder, SolvedMaterial } from './order.ts';
import { panelResult } from './panel-result-json.ts';

type Figured = SolvedMaterial & { figures: ReturnType<typeof planFigures> };

/** The public form of a result: keys may be added, but none changed. */
export function resultJson({ order: { name, unit }, materials: planned, sheetMaterials }: PlannedOrder): string {
  const materials = planned.map((material) => ({
    ...material,
    figures: planFigures(material.job, material.plan.layouts),
  }));
  const sum = (of: (material: Figured) => number, among = materials): number =>
    among.reduce((total, material) => total + of(material), 0);
  const { priced = [], unpriced = [] } = Object.groupBy(materials, ({ job }) => pricingOf(job.stock));
  const price = (of: (material: Figured) => number): number =>
    moneyAsNumber(sum(of, priced)) + lengthInUnit(sum(of, unpriced), unit);
  const all = [...planned, ...sheetMaterials];
  const latest = (of: (material: (typeof all)[number]) => number): number => Math.max(...all.map(of));
  const panels = panelResult(sheetMaterials, unit);
  // The sum of two decimals must not show a float's last digit.
  const withPanels = (ofBars: number, ofPanels: number): number =>
    ofPanels ? Number((ofBars + ofPanels).toPrecision(15)) : ofBars;
  const inOrder = <Entry extends Pieces>({ partRows }: Figured, entries: Entry[]): Entry[] =>
    entries.map((entry) => ({ ...entry, part: partRows[entry.part] }));
  const byPart = (a: Pieces, b: Pieces): number => a.part - b.part;

  const stockLength = sum(({ figures }) => figures.stockLength);
  const optimal = all.every(({ plan }) => plan.optimal);
  return JSON.stringify({
    name,
    unit,
    rounding: all[0].plan.rounding,
    bars: sum(({ figures }) => figures.bars),
    cost: withPanels(
      price(({ figures }) => figures.cost),
      panels.cost,
    ),
    lowerBound: withPanels(
      price(({ plan }) => plan.lowerBound),
      panels.lowerBound,
    ),
    optimal,
    relaxation: all.every(({ relaxation }) => relaxation)
      ? Number((price(({ relaxation }) => relaxation?.cost ?? 0) + panels.relaxation).toPrecision(12))
      : null,
    yield: stockLength && Number((sum(({ figures }) => figures.yield * figures.stockLength) / stockLength).toFixed(6)),
    setups: sum(({ figures }) => figures.setups),
    fewestSetups:
      sheetMaterials.length === 0 && materials.every(({ plan, figures }) => setupsClaim(plan, figures) === 'fewest'),
    shortBy: lengthInUnit(
      sum(({ plan }) => plan.shortBy ?? 0),
      unit,
    ),
    mayCutMore: all.some(({ plan }) => isCutInDoubt(plan)),
    seconds: latest(({ seconds }) => seconds),
    secondsToPlan: latest(({ secondsToPlan }) => secondsToPlan),
    secondsToProof: optimal ? latest(({ secondsToProof, seconds }) => secondsToProof ?? seconds) : null,
    layouts: materials.flatMap((material) =>
      material.plan.layouts.map((layout) => ({
        stock: material.stockRows[layout.stock],
        count: layout.count,
        leftover: layout.leftover,
        remainder: lengthInUnit(barBalance(material.job, layout).remainder, unit),
        cuts: inOrder(material, totalsByPart(layout.cuts)),
        ...(material.job.saw.depth ? { pieces: piecesAsTheyLie(material, layout) } : {}),
      })),
    ),
    surplus: materials.flatMap((material) => inOrder(material, material.figures.surplus)).sort(byPart),
    uncut: materials.flatMap((material) => inOrder(material, material.plan.uncut)).sort(byPart),
    ...panels.keys,
  });
}

function piecesAsTheyLie({ job, partRows }: SolvedMaterial, layout: Layout): (Angles & { part: number; at: number })[] {
  return measureBar(job, layout).cuts.flatMap(({ part, quantity, pose, start, pitch }) =>
    Array.from({ length: quantity }, (_, n) => ({
      part: partRows[part],
      at: lengthInUnit(start + n * pitch, job.unit),
      ...anglesOf(job.parts[part], pose),
    })),
  );
}
