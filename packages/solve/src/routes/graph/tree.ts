import type { Solution, VertexData } from "@sfvs/core";
import { type Budget, gather, gatherVertices, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { bestOf, type Method } from "../../dispatch/method.js";
import type { Run } from "../../dispatch/run.js";
import { Shares } from "../../dispatch/shares.js";
import type { BlockForest } from "./blocks.js";
import { classify, generalMethod, hardMethod } from "./classify.js";
import { Folding } from "./folding.js";
import type { LiveGraph } from "./live-graph.js";
import type { SmallBlocks } from "./small-blocks.js";

/** What all the trees of one graph share. */
export interface Workshop {
  readonly run: Run;
  readonly forest: BlockForest;
  readonly small: SmallBlocks;
  subgraph(vertices: Int32Array, lastIsCut: boolean): LiveGraph;
  /** An entry for each vertex of the graph, to write to. */
  scratch(): { readonly weight: Float64Array; readonly kept: Uint8Array };
}

/** A block, with its best answers for the weights that it had last. */
interface Block {
  readonly vertices: Int32Array;
  readonly method: Method;
  weight?: Float64Array;
  /** With the cut vertex free to go, and with it fixed. A root has only the first. */
  answers: [loose?: Solution, pinned?: Solution];
}

/**
 * Solves a tree of blocks from the leaves, each block by the method that suits it. It remembers its answers, so when it
 * is given time again, that goes to the blocks that are still open.
 */
export class BlockTree {
  readonly #shop: Workshop;
  /** Each after its parent. */
  readonly #order: readonly number[];
  readonly #vertices: Int32Array;
  readonly #blocks = new Map<number, Block>();
  /** The blocks that the last pass left unproved, and the seconds that it spent on the others. */
  #open: Set<number> | undefined;
  #routine = 0;
  #gap = 0;

  constructor(shop: Workshop, order: readonly number[], vertices: Int32Array) {
    this.#shop = shop;
    this.#order = order;
    this.#vertices = vertices;
  }

  *solve(data: VertexData, budget: Budget): Steps<Solution> {
    const { weight, kept } = this.#shop.scratch();
    for (const [i, v] of this.#vertices.entries()) {
      weight[v] = data.weight[i];
      kept[v] = 1;
    }
    const folding = new Folding(weight, kept);
    this.#gap = 0;
    const left = yield* this.#foldAll(folding, budget);
    if (left > 0) yield* this.#foldRest(this.#order.slice(0, left), folding, budget);
    folding.unfold();
    return solutionOf(gather(kept, this.#vertices), data.weight, this.#gap > 0 ? folding.paid - this.#gap : Infinity);
  }

  /** @returns How many blocks were left when the time ran out. */
  *#foldAll(folding: Folding, budget: Budget): Steps<number> {
    const { forest, small } = this.#shop;
    const order = this.#order;
    const hard = this.#open;
    const open = new Set<number>();
    this.#open = open;
    const total = [...(hard ?? order)].reduce((sum, block) => sum + forest.sizeOf(block), 0);
    const shares = new Shares(total, hard !== undefined);
    // A block that was proved has to be solved again if a better answer below it changes its weights.
    const forHard = budget.part(1 - Math.min(0.5, (2 * this.#routine) / budget.remaining || 0), (report) => report);
    for (let left = order.length; left > 0; left--) {
      const block = order[left - 1];
      const isRoutine = hard !== undefined && !hard.has(block);
      const share = isRoutine ? 1 : shares.take(forest.sizeOf(block));
      if (small.fold(block, folding)) continue;
      if (left > 1 && budget.expired) {
        for (const other of order.slice(0, left)) open.add(other);
        return left;
      }
      const began = performance.now();
      const gap = yield* this.#fold(
        block,
        folding,
        (isRoutine ? budget : forHard).part(share, (report) => report),
      );
      if (gap > 0) {
        open.add(block);
        shares.ranOut();
      } else if (!isRoutine) this.#routine += (performance.now() - began) / 1000;
    }
    return 0;
  }

  /** @returns By how much its answers may miss their optimum. */
  *#fold(id: number, folding: Folding, budget: Budget): Steps<number> {
    const { run, forest } = this.#shop;
    const cut = forest.cut[id];
    const isLeaf = id !== this.#order[0];
    const block = this.#blocks.get(id) ?? (yield* this.#classify(id, isLeaf, budget));
    const { vertices } = block;
    const last = vertices.length - 1;
    const data = gatherVertices({ ...run.data, weight: folding.weight }, vertices);
    // A vertex that costs nothing is as good as removed. If the answer keeps it anyway, it serves both fates.
    if (isLeaf) data.weight[last] = 0;
    if (!block.weight?.every((weight, i) => weight === data.weight[i])) block.answers = [];
    block.weight = data.weight;

    let loose: Solution | undefined;
    if (!isLeaf || !data.fixed[last])
      loose = yield* this.#answer(block, 0, data, this.#part(budget, folding, isLeaf ? 0.5 : 1, !isLeaf));
    let pinned = loose;
    if (isLeaf && !folding.kept[cut]) pinned = undefined;
    else if (isLeaf && (!loose || loose.removed.at(-1) === last)) {
      const fixed = data.fixed.with(last, 1);
      pinned = yield* this.#answer(block, 1, { ...data, fixed }, this.#part(budget, folding, 1, false));
    }
    return this.#record(folding, cut, vertices, pinned, isLeaf ? loose : undefined);
  }

  *#classify(id: number, isLeaf: boolean, budget: Budget): Steps<Block> {
    const { run, forest } = this.#shop;
    const vertices = forest.verticesOf([id]);
    const graph = this.#shop.subgraph(vertices, isLeaf);
    const method =
      (yield* classify(graph, run, budget)) ?? (yield* hardMethod(graph, run)) ?? generalMethod(graph.full, run);
    const block: Block = { vertices, method, answers: [] };
    // Recognition that lacked time is worth another try.
    if (!budget.expired) this.#blocks.set(id, block);
    return block;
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
