import { doubled } from "@sfvs/core/toolkit";

/** A state's masks: the dead; the dead or reached; the dead or reached by two trees. */
export const MASKS = 3;

/**
 * The states after one step, with `words` integers to a set of unswept vertices. In `data`:
 *
 *     state = length, three masks, tree, tree, …
 *     tree  = length, reach, blob, blob, …
 *
 * A tree is a component of the kept vertices, and its reach the live vertices with a neighbour in it. A blob is a
 * component of its plain vertices, given by the live plain vertices with a neighbour in it. Lengths count themselves.
 */
export class Layer {
  data: Int32Array = new Int32Array(256);
  /** The used length of `data`. */
  size = 0;
  count = 0;
  /** Where each state begins in `data`. */
  at: Int32Array = new Int32Array(16);
  /** The weight that each has removed. It never falls from one state to the next. */
  cost: Float64Array = new Float64Array(16);
  /** The kept set of each, as a node of the trail. */
  node: Int32Array = new Int32Array(16);

  get bytes(): number {
    return this.data.byteLength + 16 * this.at.length;
  }

  /** Makes room in `data` for `length` more. */
  reserve(length: number): void {
    while (this.size + length > this.data.length) this.data = doubled(this.data);
  }

  add(at: number, cost: number, node: number): void {
    if (this.count === this.at.length) {
      this.at = doubled(this.at);
      this.cost = doubled(this.cost);
      this.node = doubled(this.node);
    }
    this.at[this.count] = at;
    this.cost[this.count] = cost;
    this.node[this.count++] = node;
  }
}
