// Where to cut a line or ring, and how to share the weights of the rows that are cut. Any shares give a bound. With
// those that the prices suggest, both sides mostly choose alike, and then the bound is a proof.
import { type Cut, cutOf } from "../rows/ring.js";
import { loadsOf, type Rows } from "../rows/rows.js";
import type { Relaxation } from "./relaxation.js";

/** A window is from one to three times as long as this many typical rows, or this many points. */
const ROWS_ALONG = 4;
const FEWEST_POINTS = 30;
/** A row whose weight is within this share of what it pays may easily change sides. */
const CLOSE_CALL = 0.2;
/** A row that is half kept counts as half this many close calls. */
const UNDECIDED = 10;

/** A gap of a line at which it is cut. */
export interface Border {
  readonly gap: number;
  /** The first row that starts after it. */
  readonly row: number;
  /** The rows that cross it, by rising number, each with the whole units of its weight that lie before it. */
  readonly shares: Map<number, number>;
}

/** The fewest points in a window. */
export function windowLength({ first, last }: Rows): number {
  const spans = last.map((point, v) => point - first[v] + 1).sort();
  return Math.max(FEWEST_POINTS, ROWS_ALONG * spans[spans.length >> 1]);
}

/** The two ends of a surveyed line, and between them a calm gap after each window. */
export function calmBorders(relaxation: Relaxation): Border[] {
  const { length, first, last, weight } = relaxation.rows;
  const least = windowLength(relaxation.rows);
  const risks = risksOf(relaxation);
  const borders: Border[] = [{ gap: 0, row: 0, shares: new Map() }];
  const crossings = new Int32Array(first.length);
  for (let [previous] = borders; previous.gap < length; borders.push(previous)) {
    const from = previous.gap + least;
    const gap = from + least > length ? length : calmest(risks, from, Math.min(from + 2 * least, length - least));
    const crossing = [...previous.shares.keys()];
    let { row } = previous;
    for (; row < first.length && first[row] < gap; row++) crossing.push(row);
    const shares = new Map<number, number>();
    for (const v of crossing.filter((u) => last[u] >= gap)) {
      crossings[v]++;
      shares.set(v, (previous.shares.get(v) ?? 0) + relaxation.paidOver(v, Math.max(first[v], previous.gap), gap));
    }
    previous = { gap, row, shares };
  }
  const passed = new Int32Array(first.length);
  for (const { shares } of borders) {
    for (const [v, paid] of shares) {
      shares.set(v, Math.round(weight[v] * shareOf(relaxation, v, paid, ++passed[v] / (crossings[v] + 1))));
    }
  }
  return borders;
}

/** A surveyed ring opened at its calmest gap, with the part of each cut row's weight that goes to its head. */
export function calmCut(relaxation: Relaxation): { cut: Cut; shares: number[] } {
  const { rows } = relaxation;
  const cut = cutOf(rows, calmest(risksOf(relaxation), 0, rows.length - 1));
  const shares = cut.pairs.map(([head]) => {
    const v = cut.source[head];
    return shareOf(relaxation, v, relaxation.paidOver(v, cut.origin, cut.origin + cut.last[head] + 1), 0.5);
  });
  return { cut, shares };
}

/** From 0 to 1, the part of a row's weight for a piece that pays `paid`, and has the part `spare` of any surplus. */
function shareOf(relaxation: Relaxation, v: number, paid: number, spare: number): number {
  const weight = relaxation.rows.weight[v];
  const total = relaxation.paidBy(v);
  const share = (paid + spare * Math.max(0, weight - total)) / Math.max(weight, total);
  return share > 0 ? Math.min(share, 1) : 0;
}

/** For the gap before each point, how likely the rows that cross it are to change. */
function risksOf(relaxation: Relaxation): Float64Array {
  const { rows, now } = relaxation;
  const risks = rows.weight.map((weight, v) => {
    if (weight === 0) return 0;
    const margin = Math.abs(weight - relaxation.paidBy(v)) / weight;
    return UNDECIDED * Math.min(now.kept[v], 1 - now.kept[v]) + CLOSE_CALL / (CLOSE_CALL + margin);
  });
  const sums = loadsOf(rows, risks);
  for (let v = 0; v < risks.length; v++) sums[rows.first[v]] -= risks[v];
  return sums;
}

function calmest(risks: Float64Array, from: number, to: number): number {
  let best = from;
  for (let gap = from; gap <= to; gap++) if (risks[gap] < risks[best]) best = gap;
  return best;
}
