import { Row } from "../sweep/states.js";
import type { Sweep } from "../sweep/sweep.js";

const MOST_CELLS = 48;

/** The places that settle whether a state fits one from the opposite sweep. */
enum Place {
  /** How high the kept vertices reach: all of them, and the terminals. */
  Reach,
  TerminalReach,
  /** What later vertices must stay above: all of them, and the terminals. */
  Barrier,
  TerminalBarrier,
  Size,
}

/** The {@link Place} entries of each state of `sweep`. */
function placesOf({ states: { rows, count }, marks }: Sweep): Int32Array {
  const places = new Int32Array(Place.Size * count);
  for (let row = 0, at = 0; at < places.length; row += Row.Size, at += Place.Size) {
    const alpha = marks.places[rows[row + Row.Alpha]];
    const beta = marks.places[rows[row + Row.Beta]];
    places[at + Place.Reach] = marks.places[rows[row + Row.First]];
    places[at + Place.TerminalReach] = marks.places[rows[row + Row.Sigma]];
    places[at + Place.Barrier] = marks.highestUnseen(0, alpha) > beta ? beta : Math.max(alpha, beta);
    places[at + Place.TerminalBarrier] = alpha;
  }
  return places;
}

/** Equal cells over the range of one kind of place. */
class Axis {
  readonly cells: number;
  readonly #low: number;
  readonly #shift: number;

  constructor(places: Int32Array, kind: Place, mostCells: number) {
    let low = places[kind];
    let high = low;
    for (let at = kind; at < places.length; at += Place.Size) {
      low = Math.min(low, places[at]);
      high = Math.max(high, places[at]);
    }
    this.#low = low;
    this.#shift = 32 - Math.clz32((high - low) / mostCells);
    this.cells = ((high - low) >> this.#shift) + 1;
  }

  /** Negative below the range. */
  cellOf(place: number): number {
    return Math.min((place - this.#low) >> this.#shift, this.cells - 1);
  }
}

/** For two kinds of place, a lower bound on the cost of the states that are at or below given ones. */
class Staircase {
  readonly best: Float64Array;
  readonly #x: Axis;
  readonly #y: Axis;

  constructor(places: Int32Array, costs: Float64Array, kind: Place) {
    const count = places.length / Place.Size;
    const mostCells = Math.min(MOST_CELLS, Math.ceil(4 * Math.sqrt(count)));
    const x = new Axis(places, kind, mostCells);
    const y = new Axis(places, kind + 1, mostCells);
    const width = x.cells;
    const best = new Float64Array(width * y.cells).fill(Infinity);
    for (let i = count - 1; i >= 0; i--) {
      best[y.cellOf(places[Place.Size * i + kind + 1]) * width + x.cellOf(places[Place.Size * i + kind])] = costs[i];
    }
    for (let row = 0; row < best.length; row += width) {
      for (let at = row, least = Infinity; at < row + width; at++) {
        if (best[at] < least) least = best[at];
        best[at] = row > 0 && best[at - width] < least ? best[at - width] : least;
      }
    }
    this.best = best;
    this.#x = x;
    this.#y = y;
  }

  upTo(x: number, y: number): number {
    const column = this.#x.cellOf(x);
    const row = this.#y.cellOf(y);
    return column < 0 || row < 0 ? Infinity : this.best[row * this.#x.cells + column];
  }
}

/**
 * What a sweep held at one moment, which bounds what the opposite sweep has yet to pay when it gets there. Each side's
 * kept vertices must clear the other's barriers.
 */
export class RemainderBound {
  readonly #byReach: Staircase;
  readonly #byBarrier: Staircase;

  /** `sweep` must hold a state. O(states). */
  constructor(sweep: Sweep) {
    const places = placesOf(sweep);
    this.#byReach = new Staircase(places, sweep.states.costs, Place.Reach);
    this.#byBarrier = new Staircase(places, sweep.states.costs, Place.Barrier);
  }

  get bytes(): number {
    return this.#byReach.best.byteLength + this.#byBarrier.best.byteLength + 1024;
  }

  /** For each state of the opposite sweep over `n` vertices, a lower bound on the cost of any solution grown from it. */
  bounds(sweep: Sweep, n: number): Float64Array {
    const places = placesOf(sweep);
    const bounds = sweep.states.costs.slice(0, sweep.states.count);
    for (let i = 0, at = 0; i < bounds.length; i++, at += Place.Size) {
      bounds[i] += Math.max(
        this.#byReach.upTo(n - places[at + Place.Barrier], n - places[at + Place.TerminalBarrier]),
        this.#byBarrier.upTo(n - places[at + Place.Reach], n - places[at + Place.TerminalReach]),
      );
    }
    return bounds;
  }
}
