import { gather, type Steps } from "@sfvs/core/toolkit";
import { FIXED, type Kernel, type Meter, NONE, type Piece } from "@sfvs/search";
import { hasForbiddenCycle } from "../components.js";
import { type Digraph, fixedFlags } from "../digraph.js";
import { dropIdleArcs, dropShortcutArcs, markArcs } from "./arc-rules.js";
import {
  bypassFixed,
  dropDeadEnd,
  fixHeavy,
  foldPath,
  foldPendant,
  mergeTwin,
  removeDominatingRival,
  removeRivalsOfFixed,
  removeWeightless,
} from "./vertex-rules.js";
import { Workspace } from "./workspace.js";

/** Each round of the rules that read the whole graph takes linear time, so their number is capped. */
const ROUNDS_AT_ROOT = 12;
const ROUNDS_AT_NODE = 1;

/** Applies the rules to a digraph, and splits what is left. */
export class Reducer {
  readonly #space: Workspace;
  readonly #meter: Meter;
  readonly #numberOf: Int32Array;

  /** It serves `largest` and what the rules make of it. */
  constructor(largest: Digraph, meter: Meter) {
    this.#space = new Workspace(largest);
    this.#meter = meter;
    this.#numberOf = new Int32Array(largest.weight.length);
  }

  /** Reduces any digraph. `guide`, the kept flags of a solution, is changed to hold one for the pieces that is no worse. */
  *kernelOf(graph: Digraph, guide?: Uint8Array): Steps<Kernel<Digraph>> {
    const space = this.#space;
    yield* space.load(graph, false, this.#meter);
    space.guide = guide;
    for (let v = space.vertexCount - 1; v >= 0; v--) space.touch(v);
    return yield* this.#reduce(ROUNDS_AT_ROOT, true);
  }

  /** Reduces a piece of a kernel again, after these decisions. */
  *kernelAfter(graph: Digraph, fix: number[], remove: number[]): Steps<Kernel<Digraph>> {
    const space = this.#space;
    yield* space.load(graph, true, this.#meter);
    for (const v of fix) space.fix(v);
    for (const v of remove) space.remove(v);
    return yield* this.#reduce(ROUNDS_AT_NODE, false);
  }

  *#reduce(rounds: number, thorough: boolean): Steps<Kernel<Digraph>> {
    const space = this.#space;
    const meter = this.#meter;
    const infeasible = { cost: Infinity, trail: [], pieces: [] };
    for (let round = 0; ; round++) {
      yield* this.#settle();
      if (thorough && round < rounds) yield* this.#examineAll();
      if (space.cost === Infinity) return infeasible;
      const pieces = yield* this.#pieces();
      let changed = false;
      for (const piece of round < rounds ? pieces : []) {
        if (yield* dropIdleArcs(space, piece, meter)) changed = true;
        if (yield* markArcs(space, piece, meter)) changed = true;
      }
      if (changed) continue;
      for (const { network } of pieces) {
        if (network.weight.includes(FIXED) && (yield* hasForbiddenCycle(network, fixedFlags(network), meter)))
          return infeasible;
      }
      // The last round can leave a piece of fixed vertices with allowed cycles, in which there is nothing to decide.
      const open = pieces.filter(({ network }) => network.weight.some((weight) => weight !== FIXED));
      return {
        cost: space.cost,
        trail: space.trail,
        pieces: open.sort((a, b) => a.vertices.length - b.vertices.length),
      };
    }
  }

  /** Applies the rules for one vertex until none is touched. */
  *#settle(): Steps<void> {
    while (this.#examineTouched()) yield;
  }

  /** @returns Whether it stopped for a pause. */
  #examineTouched(): boolean {
    const space = this.#space;
    for (let v = space.nextTouched(); v !== NONE && space.cost !== Infinity; v = space.nextTouched()) {
      space.work = 1;
      if (space.graph.degreeOf(v) > 0) {
        space.work = 8;
        dropDeadEnd(space, v) ||
          removeWeightless(space, v) ||
          removeRivalsOfFixed(space, v) ||
          bypassFixed(space, v) ||
          fixHeavy(space, v) ||
          foldPendant(space, v) ||
          removeDominatingRival(space, v) ||
          foldPath(space, v) ||
          mergeTwin(space, v);
      }
      if (this.#meter.spend(space.work)) return true;
    }
    return false;
  }

  /** The dearer rules, and those that an edit two steps away may have let in. */
  *#examineAll(): Steps<void> {
    const space = this.#space;
    for (let v = 0; v < space.vertexCount && space.cost !== Infinity; v++) {
      if (space.graph.degreeOf(v) === 0) continue;
      space.work = 2;
      dropShortcutArcs(space, v);
      space.touch(v);
      if (this.#meter.spend(space.work)) yield;
    }
    yield* this.#settle();
  }

  /** The parts that links join, each numbered breadth first. */
  *#pieces(): Steps<Piece<Digraph>[]> {
    const { graph, weight, vertexCount } = this.#space;
    const { first, next, arc } = graph;
    const numberOf = this.#numberOf.fill(NONE, 0, vertexCount);
    const queue = new Int32Array(vertexCount);
    const pieces: Piece<Digraph>[] = [];
    for (let root = 0; root < vertexCount; root++) {
      if (numberOf[root] !== NONE || graph.degreeOf(root) === 0) continue;
      let size = 1;
      queue[0] = root;
      numberOf[root] = 0;
      for (let read = 0; read < size; read++) {
        const v = queue[read];
        for (let list = 3 * v; list < 3 * v + 3; list++) {
          for (let end = first[list]; end !== NONE; end = next[end]) {
            if (numberOf[arc[end] >> 1] !== NONE) continue;
            numberOf[arc[end] >> 1] = size;
            queue[size++] = arc[end] >> 1;
          }
        }
        if (this.#meter.spend(3 + graph.degreeOf(v))) yield;
      }
      const vertices = queue.slice(0, size);
      pieces.push({ vertices, network: yield* graph.pack(vertices, numberOf, gather(weight, vertices), this.#meter) });
    }
    return pieces;
  }
}
