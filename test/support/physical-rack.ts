// A rack as someone standing at it would keep track of it: what lies there, what each order has got, and the scrap bin.
// It shares no code with the app. It is told what was done, reads the printed plan, and does the saw's sums itself.
import { expect } from 'vitest';

const sum = (items, valueOf) => [...items].reduce((total, item) => total + valueOf(item), 0);
const add = (map, key, amount) => map.set(key, (map.get(key) ?? 0) + amount);
const sorted = (map) => [...map].filter(([, count]) => count !== 0).sort();

export class PhysicalRack {
  /** By the id that the app lists it under. A pile keeps its identity when it is measured again. */
  piles = new Map();
  cuts = new Map();
  /** By order id, then by "material length". */
  wanted = new Map();

  constructor(listed) {
    for (const row of listed) this.enter(row);
  }

  #allPiles = () => new Set(this.piles.values());

  #adopt({ id, materialId, kind, length, bookValue }, cut) {
    const pile = { id, materialId, kind, length, count: 0, cut, byHand: 0, unitValue: bookValue / length };
    this.piles.set(id, pile);
    return pile;
  }

  /** Something is put on the rack by hand. */
  enter(row) {
    this.recount(this.#adopt(row, null).id, row.onHand);
  }

  /** The pile is counted or measured again. `row` is how the app lists it afterwards, where that has changed. */
  recount(id, count, row?) {
    const pile = this.piles.get(id);
    const { length = pile.length, kind = pile.kind } = row ?? {};
    pile.byHand += count * length - pile.count * pile.length;
    Object.assign(pile, { count, length, kind, id: row?.id ?? pile.id });
    this.piles.set(pile.id, pile);
  }

  order(id, rows) {
    this.wanted.set(id, new Map());
    for (const { materialId, length, quantity } of rows) add(this.wanted.get(id), `${materialId} ${length}`, quantity);
  }

  got(orderId, key) {
    return sum(this.cuts.values(), (cut) => cut.got.get(`${orderId} ${key}`) ?? 0);
  }

  #lacks = (orderId, key) => (this.wanted.get(orderId).get(key) ?? 0) - this.got(orderId, key);

  /**
   * Saws `counts[material][layout]` bars of a plan as it stood before. `spared` is how many of a row are left for other
   * orders. Gives what the saw has put down, for `expectRack`.
   */
  saw(cutId, plan, counts, { month, spared }) {
    const cut = { month, bars: 0, length: 0, price: new Map(), scrap: new Map(), taken: new Map(), got: new Map() };
    this.cuts.set(cutId, cut);
    const putDown = new Map();
    const take = (pile, count) => {
      const fromRack = pile.kind === 'bar' ? Math.min(count, pile.count - spared(pile.id)) : count;
      pile.count -= fromRack;
      add(cut.taken, pile, fromRack);
    };
    const handOver = (materialId, { order, length }, count, limit) => {
      const orderId = plan.orders[order].id;
      const given = Math.max(0, Math.min(count, plan.recut ? limit : this.#lacks(orderId, `${materialId} ${length}`)));
      if (plan.recut) add(cut.scrap, materialId, given * length);
      else add(cut.got, `${orderId} ${materialId} ${length}`, given);
      return given;
    };
    plan.sheet.materials.forEach(({ materialId, job, plan: { layouts }, fromShelf }, material) => {
      if (!counts[material]) return;
      const { barsCut, done } = plan.materials[material];
      for (const part of done || barsCut.some(Boolean) ? [] : fromShelf) {
        take(this.piles.get(part.stockId), handOver(materialId, part, part.quantity, part.quantity));
      }
      const owed = job.parts.map(({ quantity }) => quantity);
      layouts.forEach(({ cuts }, at) => cuts.forEach(({ part, quantity }) => (owed[part] -= barsCut[at] * quantity)));
      layouts.forEach(({ stock, cuts }, at) => {
        const count = counts[material][at];
        if (count === 0) return;
        const pile = this.piles.get(job.stock[stock].stockId);
        take(pile, count);
        const { kerf, trimStart, trimEnd, minOffcut } = job.saw;
        const pieces = sum(cuts, ({ part, quantity }) => quantity * job.parts[part].length);
        const trims = pile.kind === 'bar' ? trimStart + trimEnd : 0;
        const remainder = pile.length - trims - pieces - kerf * sum(cuts, ({ quantity }) => quantity);
        const offcut = remainder >= minOffcut ? remainder : 0;
        add(putDown, `${materialId} offcut ${offcut}`, offcut && count);
        add(cut.scrap, materialId, count * (pile.length - pieces - offcut));
        if (pile.kind === 'bar') {
          cut.bars += count;
          cut.length += count * pile.length;
          add(cut.price, materialId, count * job.stock[stock].price);
        }
        for (const { part, quantity } of cuts) {
          const given = handOver(materialId, job.parts[part], count * quantity, owed[part]);
          owed[part] -= count * quantity;
          add(putDown, `${materialId} surplus ${job.parts[part].length}`, count * quantity - given);
        }
      });
    });
    return { cutId, putDown };
  }

  /** The bars go back, and what the cut left was never there. */
  undoCut(cutId) {
    for (const [pile, count] of this.cuts.get(cutId).taken) pile.count += count;
    for (const pile of this.#allPiles()) if (pile.cut === cutId) Object.assign(pile, { count: 0, byHand: 0 });
    this.cuts.delete(cutId);
  }

  /**
   * Holds the app's list against the rack. Two things may differ: what a cut has just put down, and pieces that pass
   * between an order and the shelf because it wants fewer or more. `cutOf` gives the cut that left a row.
   */
  expectRack(listed, cutOf, sawn?) {
    const fresh = new Map(sawn?.putDown);
    for (const row of listed) if (!this.piles.has(row.id)) this.#adopt(row, cutOf(row.id));
    for (const pile of this.#allPiles()) {
      const row = listed.find(({ id }) => this.piles.get(id) === pile);
      const more = (row?.onHand ?? 0) - pile.count;
      if (row) expect(row).toMatchObject({ kind: pile.kind, length: pile.length });
      pile.origin ??= row?.origin?.id;
      pile.count += more;
      const [key, putDown] = [`${pile.materialId} ${pile.length}`, `${pile.materialId} ${pile.kind} ${pile.length}`];
      if (more === 0) continue;
      if (pile.cut === sawn?.cutId && fresh.get(putDown) >= more) add(fresh, putDown, -more);
      else {
        expect([pile.kind, this.cuts.has(pile.cut)]).toEqual(['surplus', true]);
        add(this.cuts.get(pile.cut).got, `${pile.origin} ${key}`, -more);
        // It gave up only what it did not want, or took back only what it lacked.
        expect(Math.sign(more) * this.#lacks(pile.origin, key)).toBeLessThanOrEqual(0);
      }
    }
    expect(sorted(fresh)).toEqual([]);
  }

  /** The most pieces of one kind that an order has got beyond what it wants. */
  needless(orderId) {
    const keys = [...this.cuts.values()].flatMap((cut) => [...cut.got.keys()].map((key) => key.split(' ')));
    return Math.max(0, ...keys.map(([, material, length]) => -this.#lacks(orderId, `${material} ${length}`)));
  }

  piecesLength({ materialId = null, orderId = null }) {
    const got = [...this.cuts.values()].flatMap((cut) => [...cut.got]);
    return sum(got, ([key, count]) => {
      const [order, material, length] = key.split(' ').map(Number);
      return (materialId ?? material) === material && (orderId ?? order) === order ? count * length : 0;
    });
  }

  /** The books of one material, as the rack and the bin show them. */
  books(materialId) {
    const piles = [...this.#allPiles()].filter((pile) => pile.materialId === materialId && pile.kind !== 'bar');
    // What a cut left and is no longer there was thrown away. Anything else that a hand added or took is no cutting.
    const thrownAway = (pile) => (pile.cut === null ? 0 : Math.max(0, -pile.byHand));
    const growth = (pile) => pile.count * pile.length - pile.byHand - thrownAway(pile);
    return {
      price: sum(this.cuts.values(), (cut) => cut.price.get(materialId) ?? 0),
      pieces: this.piecesLength({ materialId }),
      scrap: sum(this.cuts.values(), (cut) => cut.scrap.get(materialId) ?? 0) + sum(piles, thrownAway),
      growth: sum(piles, growth),
      growthValue: sum(piles, (pile) => growth(pile) * pile.unitValue),
    };
  }

  /** New bars and their length, by month. */
  newBars() {
    const months = Map.groupBy(
      [...this.cuts.values()].filter(({ bars }) => bars > 0),
      ({ month }) => month,
    );
    return [...months]
      .map(([month, cuts]) => [month, sum(cuts, (cut) => cut.bars), sum(cuts, (cut) => cut.length)])
      .sort();
  }
}
