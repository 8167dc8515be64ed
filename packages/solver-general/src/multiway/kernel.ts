import type { Steps } from "@sfvs/core/toolkit";
import { type Incumbent, type Kernel, type Meter, type Piece, renumbered } from "@sfvs/search";
import { isolated } from "./isolation.js";
import { LabelReducer } from "./label-reducer.js";
import type { Labelled } from "./labelled.js";

/** A piece is cut round again while that leaves no more than this share of it, so all rounds take a few times the first. */
const SHRINKING = 0.8;

/** Reduces the network of `best`, which has a solution, by rules and isolating cuts. It raises the bound on the way. */
export function* cutKernelOf(best: Incumbent<Labelled>, meter: Meter): Steps<Kernel<Labelled>> {
  const reducer = new LabelReducer(best.network, meter);
  const { trail, pieces: waiting, cost: paid } = yield* reducer.reduce(best.network);
  const pieces: Piece<Labelled>[] = [];
  let cost = paid;
  for (let piece = waiting.pop(); piece !== undefined; piece = waiting.pop()) {
    const { vertices } = piece;
    const { network, removed } = yield* isolated(piece.network, meter, (bound) => best.raise(cost + bound));
    const kernel = yield* reducer.reduce(network, removed);
    cost += kernel.cost;
    for (const half of kernel.trail) trail.push(renumbered(half, vertices));
    for (const part of kernel.pieces) {
      const goesOn = part.network.labels === 2 || part.vertices.length <= SHRINKING * vertices.length;
      (goesOn ? waiting : pieces).push({ network: part.network, vertices: part.vertices.map((v) => vertices[v]) });
    }
  }
  return { cost, trail, pieces: pieces.sort((a, b) => a.vertices.length - b.vertices.length) };
}
