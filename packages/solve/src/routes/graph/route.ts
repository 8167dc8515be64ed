import type { GraphClass } from "@sfvs/core";
import type { Steps } from "@sfvs/core/toolkit";
import type { Part, Run } from "../../dispatch/run.js";
import { NONE } from "./blocks.js";
import { classify, generalMethod, hardMethod } from "./classify.js";
import { Folding } from "./folding.js";
import type { LiveGraph } from "./live-graph.js";
import { BlockTree } from "./tree.js";
import { type Workshop, workshopOf } from "./workshop.js";

const BLOCKS_PER_PAUSE = 4096;

/**
 * Folds the small leaves of each tree of blocks. What is left of a tree goes to a class solver if it is in a class, and
 * is otherwise solved block by block. Lone blocks that only the general solver suits go to it together.
 */
export function* solveGraph(graph: LiveGraph, run: Run): Steps<void> {
  const shop = workshopOf(graph, run, (size) => run.solvers.add(classOfCycle(size)));
  const folding = new Folding(run.ownWeights(), run.kept);
  const trees = yield* foldSmallLeaves(shop, folding);
  run.settled += folding.paid;

  const parts: Part[] = [];
  const pooled: number[] = [];
  for (const blocks of trees) {
    const vertices = shop.forest.verticesOf(blocks);
    const method = run.budget.expired ? undefined : yield* methodOf(shop, blocks, vertices);
    if (method) parts.push({ vertices, method });
    else for (const v of vertices) pooled.push(v);
  }
  if (pooled.length > 0) {
    const vertices = Int32Array.from(pooled).sort();
    parts.push({ vertices, method: generalMethod(shop.subgraph(vertices, false).full, run) });
  }
  yield* run.settle(parts);
  folding.unfold();
}

/** The first class that holds a cycle. The rule for cycles is that class's case, and is reported as it. */
function classOfCycle(size: number): GraphClass {
  return size <= 3 ? "interval" : size === 4 ? "cobipartite" : "circular-arc";
}

/** @returns The blocks that are left of each tree, each after its parent. */
function* foldSmallLeaves({ forest, small }: Workshop, folding: Folding): Steps<number[][]> {
  const { order, parent } = forest;
  const hasChild = new Uint8Array(order.length);
  const trees: number[][] = [];
  let left: number[] = [];
  for (let at = order.length - 1; at >= 0; at--) {
    if (at % BLOCKS_PER_PAUSE === 0) yield;
    const block = order[at];
    if (!hasChild[block] && small.has(block)) {
      small.fold(block, folding);
      continue;
    }
    left.push(block);
    if (parent[block] !== NONE) hasChild[parent[block]] = 1;
    else {
      trees.push(left.reverse());
      left = [];
    }
  }
  return trees;
}

function* methodOf(shop: Workshop, blocks: number[], vertices: Int32Array): Steps<Part["method"] | undefined> {
  const { run } = shop;
  const graph = shop.subgraph(vertices, false);
  const inClass = yield* classify(graph, run);
  if (inClass || blocks.length === 1) return inClass ?? (yield* hardMethod(graph, run));
  const tree = new BlockTree(shop, blocks, vertices);
  return (data, budget) => tree.solve(data, budget);
}
