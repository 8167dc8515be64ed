import type { Solution, VertexData } from "@sfvs/core";
import { type Budget, gather, gatherVertices, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { bestOf, type Method } from "../../dispatch/method.js";
import { Shares, timeWatch } from "../../dispatch/shares.js";
import { NONE } from "./blocks.js";
import { classify, generalMethod, hardMethod } from "./classify.js";
import { Folding } from "./folding.js";
import type { Workshop } from "./workshop.js";

/** Of a leaf's time, for the first of its two answers. The second is often not needed. */
const LOOSE_SHARE = 0.6;

/** A block that is not small, with its best answers for the weights that it had last. */
interface Block {
  readonly vertices: Int32Array;
  readonly method: Method;
  weight?: Float64Array;
  /** With the cut vertex free to go, and with it fixed. A root has only the first. */
  answers: [loose?: Solution, pinned?: Solution];
}

/**
 * Solves a tree of blocks from the leaves, each block by the method that suits it. It remembers its answers, so when
 * time is left over, or given again, that goes to the blocks that are still open.
 */
export class BlockTree {
  readonly #shop: Workshop;
  /** Each after its parent. */
  #order: readonly number[];
  readonly #vertices: Int32Array;
  readonly #blocks = new Map<number, Block>();
  /** The blocks for which the last pass lacked time, and the seconds that the others have taken. */
  #open: Set<number> | undefined;
  #routine = 0;
  /** By how much the pass at hand may miss the optimum. */
  #gap = 0;

  constructor(shop: Workshop, order: readonly number[], vertices: Int32Array) {
    this.#shop = shop;
    this.#order = order;
    this.#vertices = vertices;
  }

  *solve(data: VertexData, budget: Budget): Steps<Solution> {
    if (this.#open === undefined) yield* this.#classifyAll();
    let best = yield* this.#pass(data, budget);
    while (this.#open?.size && !budget.expired) best = bestOf(best, yield* this.#pass(data, budget));
    return best;
  }

  /** A leaf may have to be solved twice, so the largest block that is in no class becomes the root. */
  *#classifyAll(): Steps<void> {
    const { run, forest, small } = this.#shop;
    let hardest = NONE;
    for (const id of this.#order) {
      if (small.has(id)) continue;
      if (run.budget.expired) return;
      const vertices = forest.verticesOf([id]);
      const graph = this.#shop.subgraph(vertices, forest.cut[id] !== NONE);
      const inClass = yield* classify(graph, run);
      const method = inClass ?? (yield* hardMethod(graph, run)) ?? generalMethod(graph.full, run);
      this.#blocks.set(id, { vertices, method, answers: [] });
      if (!inClass && (hardest === NONE || vertices.length > forest.sizeOf(hardest))) hardest = id;
    }
    if (hardest !== NONE) this.#order = forest.reroot(this.#order, hardest);
  }

  *#pass(data: VertexData, budget: Budget): Steps<Solution> {
    const { weight, kept } = this.#shop.scratch();
    for (const [i, v] of this.#vertices.entries()) {
      weight[v] = data.weight[i];
      kept[v] = 1;
    }
    const folding = new Folding(weight, kept);
    this.#gap = 0;
    yield* this.#foldAll(folding, budget);
    folding.unfold();
    return solutionOf(gather(kept, this.#vertices), data.weight, this.#gap > 0 ? folding.paid - this.#gap : Infinity);
  }

  *#foldAll(folding: Folding, budget: Budget): Steps<void> {
    const { forest, small } = this.#shop;
    const order = this.#order;
    const before = this.#open;
    const hard = before ?? new Set(this.#blocks.keys());
    const open = new Set<number>();
    this.#open = open;
    const total = [...hard].reduce((sum, id) => sum + forest.sizeOf(id), 0);
    const shares = new Shares(total, before !== undefined);
    // A block that was proved has to be solved again if a better answer below it changes its weights.
    const forHard = budget.part(1 - Math.min(0.5, (2 * this.#routine) / budget.remaining || 0), (report) => report);
    for (let left = order.length; left > 0; left--) {
      const id = order[left - 1];
      if (small.has(id)) {
        small.fold(id, folding);
        continue;
      }
      const block = this.#blocks.get(id);
      if (!block || (left > 1 && budget.expired)) return yield* this.#foldRest(order.slice(0, left), folding, budget);
      const began = performance.now();
      const own = hard.has(id) ? forHard.part(shares.take(forest.sizeOf(id)), (report) => report) : budget;
      const lackedTime = timeWatch(own);
      const gap = yield* this.#fold(block, forest.cut[id], folding, own);
      if (gap > 0 && lackedTime()) {
        open.add(id);
        shares.ranOut();
      } else if (hard.has(id)) this.#routine += (performance.now() - began) / 1000;
    }
  }

  /** @returns By how much its answers may miss their optimum. */
  *#fold(block: Block, cut: number, folding: Folding, budget: Budget): Steps<number> {
    const { vertices } = block;
    const at = vertices.indexOf(cut);
    const data = gatherVertices({ ...this.#shop.run.data, weight: folding.weight }, vertices);
    // A vertex that costs nothing is as good as removed. If the answer keeps it anyway, it serves both fates.
    if (cut !== NONE) data.weight[at] = 0;
    if (!block.weight?.every((weight, i) => weight === data.weight[i])) block.answers = [];
    block.weight = data.weight;
    if (cut === NONE) {
      return this.#record(
        folding,
        cut,
        vertices,
        yield* this.#answer(block, 0, data, this.#part(budget, folding, 1, true)),
      );
    }

    const mayStay = folding.kept[cut] === 1;
    const share = mayStay ? LOOSE_SHARE : 1;
    const loose = data.fixed[at]
      ? undefined
      : yield* this.#answer(block, 0, data, this.#part(budget, folding, share, false));
    let pinned = mayStay ? loose : undefined;
    if (mayStay && (!loose || loose.removed.includes(at))) {
      const fixed = data.fixed.with(at, 1);
      pinned = yield* this.#answer(block, 1, { ...data, fixed }, this.#part(budget, folding, 1, false));
    }
    return this.#record(folding, cut, vertices, pinned, loose);
  }

  *#answer(block: Block, fate: 0 | 1, data: VertexData, budget: Budget): Steps<Solution> {
    const known = block.answers[fate];
    if (known && this.#shop.run.gapOf(known) === 0) return known;
    const best = bestOf(known, yield* block.method(data, budget));
    block.answers[fate] = best;
    return best;
  }

  /** Out of time, the blocks that are left get one quick answer together. */
  *#foldRest(blocks: readonly number[], folding: Folding, budget: Budget): Steps<void> {
    const { run, forest } = this.#shop;
    for (const id of blocks) if (this.#blocks.has(id)) this.#open?.add(id);
    const vertices = forest.verticesOf(blocks);
    const method = generalMethod(this.#shop.subgraph(vertices, false).full, run);
    const data = gatherVertices({ ...run.data, weight: folding.weight }, vertices);
    this.#record(folding, forest.cut[blocks[0]], vertices, yield* method(data, budget.part(1)), undefined);
  }

  #record(folding: Folding, cut: number, vertices: Int32Array, ifKept?: Solution, ifRemoved?: Solution): number {
    const { run } = this.#shop;
    for (const at of ifKept?.removed ?? []) folding.list(vertices[at]);
    folding.turn(cut);
    for (const at of ifRemoved?.removed ?? []) folding.list(vertices[at]);
    folding.fold(ifKept?.weight ?? Infinity, ifRemoved?.weight ?? Infinity);
    const gap = Math.max(ifKept ? run.gapOf(ifKept) : 0, ifRemoved ? run.gapOf(ifRemoved) : 0);
    this.#gap += gap;
    return gap;
  }

  /** Only the root's figures, with what has been paid, are those of the tree. */
  #part(budget: Budget, { paid }: Folding, share: number, isRoot: boolean): Budget {
    return budget.part(share, ({ weight, lowerBound, fraction }) => ({
      weight: isRoot && weight !== undefined ? paid + weight : undefined,
      lowerBound: paid - this.#gap + (isRoot ? lowerBound : 0),
      fraction,
    }));
  }
}
