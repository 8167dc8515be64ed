import { Row, type States } from "./states.js";

/** The node of a state that has been found dominated. No node, and no complement of one, has this number. */
export const DOMINATED = -(2 ** 30);

/**
 * Up to 32 states, indexed for the dominance test: one state dominates another if it has no higher cost and no
 * higher threshold. For each threshold and mark, a word has a bit for the states that stand below the mark, so five
 * words compare any state with the whole block.
 */
export class Block {
  #masks = new Int32Array(0);
  readonly #costs = new Float64Array(32);
  #size = 0;

  /** Indexes the states `order[from..to)`, whose thresholds are below `marks`. O(marks). */
  index({ rows, costs }: States, order: Int32Array, from: number, to: number, marks: number): void {
    const length = Row.Thresholds * (marks + 1);
    if (length > this.#masks.length) this.#masks = new Int32Array(2 * length);
    const masks = this.#masks.fill(0, 0, length);
    for (let i = from, bit = 1; i < to; i++, bit <<= 1) {
      const row = order[i] * Row.Size;
      masks[Row.Thresholds * (rows[row + Row.First] + 1) + Row.First] |= bit;
      masks[Row.Thresholds * (rows[row + Row.Second] + 1) + Row.Second] |= bit;
      masks[Row.Thresholds * (rows[row + Row.Alpha] + 1) + Row.Alpha] |= bit;
      masks[Row.Thresholds * (rows[row + Row.Beta] + 1) + Row.Beta] |= bit;
      masks[Row.Thresholds * (rows[row + Row.Sigma] + 1) + Row.Sigma] |= bit;
      this.#costs[i - from] = costs[order[i]];
    }
    for (let at = Row.Thresholds; at < length; at++) masks[at] |= masks[at - Row.Thresholds];
    this.#size = to - from;
  }

  /** The block being `order[from..)`, moves its states that no earlier one dominates to `write`. Returns their end. */
  sift({ rows }: States, order: Int32Array, from: number, write: number): number {
    const masks = this.#masks;
    let end = write;
    for (let i = from, earlier = 0; i < from + this.#size; i++, earlier = (earlier << 1) | 1) {
      if ((noHigher(masks, rows, order[i] * Row.Size) & earlier) === 0) order[end++] = order[i];
    }
    return end;
  }

  /** Drops what the block dominates from `order[from..to)`, none of which costs less. Returns the new end. */
  screen({ rows }: States, order: Int32Array, from: number, to: number): number {
    const masks = this.#masks;
    let end = from;
    for (let i = from; i < to; i++) {
      const state = order[i];
      if (noHigher(masks, rows, state * Row.Size) === 0) order[end++] = state;
    }
    return end;
  }

  /** A bit for each state of the block that none of `rivals` dominates. */
  survivors({ rows, costs, count }: States): number {
    const masks = this.#masks;
    const own = this.#costs;
    let alive = -1 >>> (32 - this.#size);
    for (let bit = 0, i = 0; bit < this.#size; bit++) {
      // These rivals cost no more than the states from `bit` on.
      let notLower = 0;
      for (const cost = own[bit]; i < count && costs[i] <= cost; i++) notLower |= ~someLower(masks, rows, i * Row.Size);
      alive &= ~(notLower & (-1 << bit));
    }
    return alive;
  }

  /** Marks as `DOMINATED` each of `rivals` that one of the block's `alive` states dominates. */
  defeat({ rows, costs, count }: States, alive: number): void {
    const masks = this.#masks;
    const own = this.#costs;
    for (let bit = this.#size - 1, i = count - 1; bit >= 0; bit--) {
      const better = alive & (-1 >>> (31 - bit));
      for (const cost = own[bit]; i >= 0 && costs[i] >= cost; i--) {
        if ((noHigher(masks, rows, i * Row.Size) & better) !== 0) rows[i * Row.Size + Row.Node] = DOMINATED;
      }
    }
  }
}

/** A bit for each state of the block with no threshold above those at `row`. */
function noHigher(masks: Int32Array, rows: Int32Array, row: number): number {
  return (
    masks[Row.Thresholds * rows[row + Row.First] + (Row.Thresholds + Row.First)] &
    masks[Row.Thresholds * rows[row + Row.Second] + (Row.Thresholds + Row.Second)] &
    masks[Row.Thresholds * rows[row + Row.Alpha] + (Row.Thresholds + Row.Alpha)] &
    masks[Row.Thresholds * rows[row + Row.Beta] + (Row.Thresholds + Row.Beta)] &
    masks[Row.Thresholds * rows[row + Row.Sigma] + (Row.Thresholds + Row.Sigma)]
  );
}

/** A bit for each state of the block with some threshold below that at `row`. */
function someLower(masks: Int32Array, rows: Int32Array, row: number): number {
  return (
    masks[Row.Thresholds * rows[row + Row.First] + Row.First] |
    masks[Row.Thresholds * rows[row + Row.Second] + Row.Second] |
    masks[Row.Thresholds * rows[row + Row.Alpha] + Row.Alpha] |
    masks[Row.Thresholds * rows[row + Row.Beta] + Row.Beta] |
    masks[Row.Thresholds * rows[row + Row.Sigma] + Row.Sigma]
  );
}
