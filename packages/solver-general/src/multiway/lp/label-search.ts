import { type Steps, seededRandom } from "@sfvs/core/toolkit";
import { type Engine, FIXED, type Incumbent, type Meter, NONE } from "@sfvs/search";
import { degreeOf } from "../../network.js";
import { greedyCut, type Labelled } from "../labelled.js";
import { carried, type Layout, layoutOf } from "./layout.js";
import { type Point, PrimalDual } from "./primal-dual.js";

/** The steps between two looks at the bound. */
const STEPS = 20;
/** Up to this many labels, and slots, every label reaches everywhere from the start. */
const FEW_LABELS = 24;
const MOST_SLOTS = 2e5;
/** Otherwise a vertex is at first reached by about this many. */
const FIRST_OVERLAP = 3;
/** A label reaches twice as far once its share drops by this much at its rim, with no removed vertex to account for it. */
const LEAK = 0.02;
/** The looks between two searches for leaks. */
const LEAKS_EVERY = 4;
/** The root goes on until the last `part` of its steps closed less than `gain` of the gap. So does a node, by its own figures. */
const ROOT = { least: 10, part: 0.3, gain: 0.05 };
const NODE = { least: 3, part: 0.4, gain: 0.3 };
/** Rounding and polishing may take this share of the work. */
const ROUNDING_SHARE = 0.15;
/** The bytes of a slot or a dual, with those of the layout before it. */
const BYTES = 120;

/** The slots that are barred, with a bound and a point to start from. */
interface Node {
  readonly barred: Uint8Array;
  readonly bound: number;
  readonly point: Point;
  /** Its part of the whole search, if each branching split the work evenly. */
  readonly share: number;
}

/**
 * Branch and bound on the label LP, which is to vertices what the relaxation of Călinescu, Karloff and Rabani (2000) is
 * to edges. Its bound mostly meets the optimum at the root.
 */
export class LabelSearch implements Engine {
  progress = 0;
  readonly #best: Incumbent<Labelled>;
  readonly #meter: Meter;
  readonly #memory: number;
  readonly #polish: (kept: Uint8Array) => Steps<void>;
  readonly #random = seededRandom(1);
  /** A power of two near the weight of a removed vertex. The LP counts in these. */
  readonly #unit: number;
  readonly #reach: Float64Array;
  #layout!: Layout;
  #lp!: PrimalDual;
  /** The work that rounding may do now. */
  #credit = 0;

  /** The network of `best` must be reduced. `polish` improves a feasible set and offers it. */
  constructor(best: Incumbent<Labelled>, polish: (kept: Uint8Array) => Steps<void>, meter: Meter, memory: number) {
    const { labels, weight } = best.network;
    this.#best = best;
    this.#meter = meter;
    this.#memory = memory;
    this.#polish = polish;
    this.#unit = Math.max(Number.MIN_VALUE, 2 ** Math.floor(Math.log2(best.weight / best.removedCount)));
    this.#reach = new Float64Array(labels).fill(weight.length);
    if (labels > FEW_LABELS || labels * weight.length > MOST_SLOTS || !this.#fits())
      this.#reach.fill((FIRST_OVERLAP * weight.length) / labels);
  }

  *run(): Steps<void> {
    const best = this.#best;
    if (!this.#fits()) return;
    yield* this.#layOut();
    const bound = yield* this.#ascend(ROOT, Infinity);
    const { cost, dual } = this.#lp;
    const mostOpen = this.#memory / 2 / (9 * cost.length + 8 * dual.length);
    const weights = cost.slice();
    const open: Node[] = [{ barred: new Uint8Array(cost.length), bound, point: this.#lp.point, share: 1 }];
    for (let node = open.pop(); node !== undefined && !best.proved; node = open.pop()) {
      const elsewhere = open[0]?.bound ?? Infinity;
      for (let slot = 0; slot < cost.length; slot++) cost[slot] = node.barred[slot] ? Infinity : weights[slot];
      const children = best.rulesOut(node.bound) ? [] : yield* this.#expand(node, elsewhere);
      if (children.length === 0) this.progress += node.share;
      open.push(...children);
      best.raise(open[0]?.bound ?? Infinity);
      if (open.length > mostOpen) return;
    }
  }

  /** Whether the layout for `#reach` leaves half the memory to the open nodes. */
  #fits(): boolean {
    const { weight, arcs } = this.#best.network;
    const n = weight.length;
    const overlap = this.#reach.reduce((sum, reach) => sum + Math.min(1, reach / n), 2);
    return BYTES * overlap * (n + arcs.length / 2) <= this.#memory / 2;
  }

  /** Lays out the LP for `#reach`, and carries over what it had found. */
  *#layOut(): Steps<void> {
    const { network } = this.#best;
    const old = this.#layout as Layout | undefined;
    const layout = yield* layoutOf(network, this.#reach, this.#meter);
    const cost = new Float64Array(layout.slotLabel.length);
    for (let v = 0; v < network.weight.length; v++) {
      cost[layout.slotsFrom[v]] = network.weight[v] > this.#best.weight ? FIXED : network.weight[v] / this.#unit;
    }
    const lp = new PrimalDual(
      layout,
      cost,
      network.weight.map((_, v) => degreeOf(network, v)),
      this.#meter,
    );
    const point = old === undefined ? lp.point : this.#lp.point;
    lp.startFrom(
      old === undefined
        ? { ...point, balance: 0.5 }
        : {
            primal: carried(point.primal, [old.slotsFrom, old.slotLabel], [layout.slotsFrom, layout.slotLabel]),
            dual: carried(point.dual, [old.dualsFrom, old.dualLabel], [layout.dualsFrom, layout.dualLabel]),
            balance: point.balance,
          },
    );
    this.#layout = layout;
    this.#lp = lp;
  }

  /** Lets the labels that leak reach further. @returns Whether there were any, and room for that. */
  #widen(): boolean {
    const { rim, slotLabel } = this.#layout;
    const { primal } = this.#lp;
    const leaking = new Set<number>();
    for (let at = 0; at < rim.length; at += 3) {
      if (primal[rim[at]] - primal[rim[at + 1]] - primal[rim[at + 2]] > LEAK) leaking.add(slotLabel[rim[at]]);
    }
    for (const label of leaking) this.#reach[label] *= 2;
    return leaking.size > 0 && this.#fits();
  }

  /** Iterates until the bound stalls or rules the node out. Other nodes have the bound `elsewhere`. @returns The last bound. */
  *#ascend(patience: typeof ROOT, elsewhere: number): Steps<number> {
    const best = this.#best;
    for (let highest: number[] = []; ; ) {
      const before = this.#meter.own;
      yield* this.#lp.advance(STEPS);
      const bound = this.#unit * this.#lp.bound();
      best.raise(Math.min(bound, elsewhere));
      this.#credit += ROUNDING_SHARE * (this.#meter.own - before);
      if (this.#credit > 0 && !best.rulesOut(bound)) yield* this.#round();
      if (best.rulesOut(bound)) return bound;
      const looks = highest.push(Math.max(bound, highest.at(-1) ?? -Infinity));
      const gained = highest[looks - 1] - highest[Math.floor((looks - 1) * (1 - patience.part))];
      const stalled =
        looks >= patience.least &&
        !(gained > patience.gain * Math.max(best.cutoff - highest[looks - 1], best.step / 2));
      if (patience === ROOT && (stalled || looks % LEAKS_EVERY === 0) && this.#widen()) {
        yield* this.#layOut();
        highest = [];
      } else if (stalled) return bound;
    }
  }

  /** Keeps the vertices that are surest of their label first. */
  *#round(): Steps<void> {
    const { network } = this.#best;
    const { slotsFrom, slotLabel } = this.#layout;
    const { primal } = this.#lp;
    const before = this.#meter.own;
    // A random taste for each label breaks the ties of a fractional solution the same way everywhere.
    const taste = Array.from({ length: network.labels + 1 }, () => 1 + this.#random());
    const rank = network.weight.map((_, v) => {
      let surest = 0;
      for (let slot = slotsFrom[v] + 1; slot < slotsFrom[v + 1]; slot++)
        surest = Math.max(surest, primal[slot] * taste[slotLabel[slot] + 1]);
      return primal[slotsFrom[v]] * 2 - surest;
    });
    yield* this.#polish(yield* greedyCut(network, rank, this.#meter));
    this.#credit -= this.#meter.own - before + primal.length;
  }

  /** @returns The children of `node`, the one to visit first last. */
  *#expand(node: Node, elsewhere: number): Steps<Node[]> {
    const best = this.#best;
    const lp = this.#lp;
    lp.startFrom(node.point);
    const reached = yield* this.#ascend(NODE, elsewhere);
    if (best.rulesOut(reached)) return [];
    const barred = node.barred.map(
      (flag, slot) => flag || Number(best.rulesOut(reached + this.#unit * lp.reducedCost[slot])),
    );
    const v = this.#leastDecided(barred);
    const { slotsFrom } = this.#layout;
    if (v === NONE) {
      // Every vertex is either removed or kept, so just one set is left to try.
      const rank = best.network.weight.map((_, u) => 1 - barred[slotsFrom[u]]);
      best.offer(yield* greedyCut(best.network, rank, this.#meter));
      return [];
    }
    const child = { bound: Math.max(reached, node.bound), point: lp.point, share: node.share / 2 };
    const removing = { ...child, barred: barred.slice().fill(1, slotsFrom[v] + 1, slotsFrom[v + 1]) };
    const keeping = { ...child, barred: barred.fill(1, slotsFrom[v], slotsFrom[v] + 1) };
    return lp.primal[slotsFrom[v]] > 0.5 ? [keeping, removing] : [removing, keeping];
  }

  /** A heavy vertex that is half removed, among those that may yet be either removed or kept. */
  #leastDecided(barred: Uint8Array): number {
    const { network } = this.#best;
    const { slotsFrom } = this.#layout;
    let chosen = NONE;
    let highest = -1;
    for (let v = 0; v < network.weight.length; v++) {
      if (barred[slotsFrom[v]] || barred.indexOf(0, slotsFrom[v] + 1) >>> 0 >= slotsFrom[v + 1]) continue;
      const x = this.#lp.primal[slotsFrom[v]];
      const score = (x * (1 - x) + 1e-4) * this.#lp.cost[slotsFrom[v]] * degreeOf(network, v);
      if (score <= highest) continue;
      highest = score;
      chosen = v;
    }
    return chosen;
  }
}
