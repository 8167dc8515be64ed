import type { Graph } from "@sfvs/core";
import { lowestBit } from "@sfvs/core/toolkit";
import type { Run } from "../../dispatch/run.js";
import { type BlockForest, NONE } from "./blocks.js";
import type { Folding } from "./folding.js";
import { TINY, TinyGraph } from "./tiny-graph.js";

/** On a graph this small the rules save nothing, and its user may like to learn which class it is in. */
const RULES_ABOVE = 64;

/** Folds cycles and tiny blocks without recognition, in time linear in their size and with no allocation. */
export class SmallBlocks {
  readonly #graph: Graph;
  readonly #forest: BlockForest;
  readonly #run: Run;
  readonly #onCycle: ((size: number) => void) | undefined;
  readonly #tiny = new TinyGraph();
  /** One more than the position of each vertex in the block at hand. */
  readonly #position: Int32Array;

  /** `scratch` has a zero for each vertex, and is left that way. `onCycle` is told of each cycle that is folded. */
  constructor(graph: Graph, forest: BlockForest, run: Run, scratch: Int32Array, onCycle?: (size: number) => void) {
    this.#graph = graph;
    this.#forest = forest;
    this.#run = run;
    this.#position = scratch;
    this.#onCycle = onCycle;
  }

  has(block: number): boolean {
    if (this.#run.reference || this.#position.length <= RULES_ABOVE) return false;
    return this.#forest.isCycle(block) || this.#forest.sizeOf(block) <= TINY;
  }

  fold(block: number, folding: Folding): void {
    if (this.#forest.isCycle(block)) this.#foldCycle(block, folding);
    else this.#foldTiny(block, folding);
  }

  /** A cycle loses its cut vertex, or else its lightest other one. */
  #foldCycle(block: number, folding: Folding): void {
    const { offsets, items } = this.#forest;
    const cut = this.#forest.cut[block];
    const { fixed } = this.#run.data;
    const { weight } = folding;
    let lightest = NONE;
    let least = Infinity;
    for (let at = offsets[block]; at < offsets[block + 1]; at++) {
      const v = items[at];
      if (v === cut || fixed[v] || weight[v] > least || (weight[v] === least && v > lightest)) continue;
      lightest = v;
      least = weight[v];
    }
    if (lightest !== NONE) folding.list(lightest);
    folding.turn(cut);
    folding.fold(least, cut === NONE || fixed[cut] ? Infinity : 0);
    this.#onCycle?.(this.#forest.sizeOf(block));
  }

  #foldTiny(block: number, folding: Folding): void {
    const { items } = this.#forest;
    const first = this.#forest.offsets[block];
    const cut = this.#forest.cut[block];
    const tiny = this.#tiny;
    const cutBit = this.#load(block, folding.weight);
    const solve = (pinned: number, absent: number): number => {
      const weight = tiny.solve(pinned, absent);
      for (let bits = tiny.removed; bits !== 0; bits &= bits - 1) folding.list(items[first + lowestBit(bits)]);
      return weight;
    };
    const ifKept = solve(cutBit, 0);
    folding.turn(cut);
    folding.fold(ifKept, cut === NONE || this.#run.data.fixed[cut] ? Infinity : solve(0, cutBit));
  }

  /** The edges of the cut vertex, which may be many, are read from their other ends. @returns Its bit, if any. */
  #load(block: number, weight: Float64Array): number {
    const { offsets, neighbors } = this.#graph;
    const { terminal, fixed } = this.#run.data;
    const { items } = this.#forest;
    const first = this.#forest.offsets[block];
    const size = this.#forest.sizeOf(block);
    const cut = this.#forest.cut[block];
    const position = this.#position;
    const tiny = this.#tiny;
    tiny.clear();
    for (let i = 0; i < size; i++) {
      const v = items[first + i];
      position[v] = i + 1;
      tiny.addVertex(fixed[v] ? Infinity : weight[v], terminal[v]);
    }
    for (let i = 0; i < size; i++) {
      const v = items[first + i];
      if (v === cut) continue;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const j = position[neighbors[at]] - 1;
        if (j > i || neighbors[at] === cut) tiny.addEdge(i, j);
      }
    }
    const cutBit = cut === NONE ? 0 : 1 << (position[cut] - 1);
    for (let i = 0; i < size; i++) position[items[first + i]] = 0;
    return cutBit;
  }
}
