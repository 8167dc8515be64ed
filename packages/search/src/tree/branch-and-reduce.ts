import { identity, type Steps } from "@sfvs/core/toolkit";
import { Incumbent } from "../incumbent.js";
import { type Kernel, lift, type Piece, renumbered, type Trail } from "../kernel.js";
import type { Meter } from "../meter.js";
import { KEPT, REMOVED } from "../prices/row-table.js";
import type { Engine } from "../turns/portfolio.js";
import { FIXED, NONE, type Weighted } from "../weighted.js";
import type { Brancher, Plan, Prices, Subproblem } from "./brancher.js";
import { Frontier, type Path, type SearchNode } from "./frontier.js";

/** The fixed cost of a node, mostly allocation. */
const NODE_WORK = 600;

/** In bytes of open nodes. */
export interface Room {
  /** Past this the search goes depth first. */
  readonly breadth: number;
  /** Past this it gives up. */
  readonly total: number;
}

/** What a search must know of its kind of network. */
export interface Rules<N extends Weighted> {
  /** Its arcs, each of which is taken to need four bytes. */
  sizeOf(network: N): number;
  /** Fixes and removes these vertices of the reduced `network`, which stays as it is, and reduces what is left. */
  reduce(network: N, fix: number[], remove: number[]): Steps<Kernel<N>>;
  /** A bound in about linear time. */
  quickBound(network: N): Steps<number>;
  /** Solves a piece of up to `vertices` outright: it offers a solution that beats `best`, if there is one. */
  readonly tiny?: { readonly vertices: number; settle(best: Incumbent<N>): Steps<void> };
}

/** Branch and bound that reduces and splits the graph at every node, as Akiba and Iwata (2016) do for vertex cover. */
export class BranchAndReduce<N extends Weighted> implements Engine {
  /** A rough share of the search that is done. */
  progress = 0;
  outOfRoom = false;
  /** The latest solution that the search came across, even if it was no improvement. */
  lastFound: Uint8Array | undefined;
  readonly #brancher: Brancher<N>;
  readonly #meter: Meter;
  readonly #rules: Rules<N>;
  readonly #fate: Int32Array;
  readonly #best: Incumbent<N>;
  readonly #room: Room;
  readonly #prices: Prices | undefined;

  /** The network of `best` must be reduced. The root inherits `prices`, if given. */
  constructor(
    best: Incumbent<N>,
    parts: { rules: Rules<N>; brancher: Brancher<N>; room: Room; meter: Meter; prices?: Prices },
  ) {
    this.#best = best;
    this.#rules = parts.rules;
    this.#brancher = parts.brancher;
    this.#room = parts.room;
    this.#prices = parts.prices;
    this.#meter = parts.meter;
    this.#fate = new Int32Array(best.network.weight.length);
  }

  /** Improves the incumbent and its bound until they meet, or until it runs out of room. */
  run(): Steps<void> {
    return this.#search(this.#best);
  }

  /** It calls itself only for pieces of at most half the size. */
  *#search(best: Incumbent<N>): Steps<void> {
    const { network } = best;
    const isOuter = best === this.#best;
    const frontier = new Frontier(isOuter ? this.#room.breadth : 0, (own: N) => this.#rules.sizeOf(own));
    const vertices = identity(network.weight.length);
    const share = Number(isOuter);
    frontier.add([
      {
        network,
        vertices,
        cost: 0,
        bound: 0,
        path: undefined,
        fix: [],
        remove: [],
        share,
        prices: isOuter ? this.#prices : undefined,
      },
    ]);
    for (let node = frontier.take(); node !== undefined && !best.proved; node = frontier.take()) {
      const children = best.rulesOut(node.bound) ? [] : yield* this.#expand(node, best, frontier.bound);
      if (children.length === 0) this.progress += node.share;
      frontier.add(children);
      if (this.outOfRoom) return;
      best.raise(frontier.bound);
      this.outOfRoom = !best.proved && frontier.bytes > this.#room.total;
      if (this.outOfRoom) return;
    }
  }

  /** Solves all pieces of `node` but the largest, and branches on that. Other nodes have `boundElsewhere`. */
  *#expand(node: SearchNode<N>, best: Incumbent, boundElsewhere: number): Steps<SearchNode<N>[]> {
    const kernel = yield* this.#reduce(node);
    const { pieces } = kernel;
    const path: Path = { trail: kernel.trail, parent: node.path };
    let cost = node.cost + kernel.cost;
    const main = (pieces.at(-1)?.vertices.length ?? 0) > (this.#rules.tiny?.vertices ?? 0) ? pieces.pop() : undefined;
    const mainBound =
      main !== undefined && pieces.length > 0 ? best.roundUp(yield* this.#rules.quickBound(main.network)) : 0;
    for (const piece of pieces) {
      if (best.rulesOut(cost + mainBound) || this.outOfRoom) return [];
      cost += yield* this.#solveAside(piece, best.weight - cost - mainBound, path.trail);
    }
    if (cost >= best.weight || this.outOfRoom) return [];
    if (main === undefined) {
      this.#offer(best, path, []);
      return [];
    }
    const plan = yield* this.#brancher.plan({
      network: main.network,
      cost,
      best,
      inherited: () => this.#inherited(node, main, path.trail),
      offer: (kept) =>
        this.#offer(
          best,
          path,
          main.vertices.filter((_, v) => !kept[v]),
        ),
      report: (bound) => best.raise(Math.min(bound, boundElsewhere)),
    });
    return plan === undefined ? [] : childrenOf(node, main, cost, path, plan);
  }

  /** Applies the decisions of `node`. The trail and the pieces are in the vertex numbers of the root. */
  *#reduce({ network, vertices, fix, remove }: SearchNode<N>): Steps<Kernel<N>> {
    if (this.#meter.spend(NODE_WORK)) yield;
    const { cost, trail, pieces } = yield* this.#rules.reduce(network, fix, remove);
    for (const piece of pieces) {
      for (let v = 0; v < piece.vertices.length; v++) piece.vertices[v] = vertices[piece.vertices[v]];
    }
    return { cost, trail: trail.map((half) => renumbered(half, vertices)), pieces };
  }

  /** Solves `piece` and adds its solution to `trail`. @returns Its weight, or `Infinity` if not below `limit`. */
  *#solveAside({ network, vertices }: Piece<N>, limit: number, trail: Trail): Steps<number> {
    const own = new Incumbent(network, limit);
    const { tiny } = this.#rules;
    yield* tiny !== undefined && vertices.length <= tiny.vertices ? tiny.settle(own) : this.#search(own);
    if (own.kept.length === 0) return Infinity;
    for (let v = 0; v < vertices.length; v++) if (!own.kept[v]) trail.push(vertices[v], NONE);
    return own.weight;
  }

  #offer(best: Incumbent, last: Path, removed: Iterable<number>): void {
    const kept = new Uint8Array(best.network.weight.length).fill(1);
    for (const v of removed) kept[v] = 0;
    for (let path: Path | undefined = last; path !== undefined; path = path.parent) lift(path.trail, kept);
    best.offer(kept);
    if (best === this.#best) this.lastFound = kept;
  }

  /** A vertex that may yet be removed, depending on another, counts as removed: that only weakens a row. */
  #inherited(node: SearchNode<N>, { network, vertices }: Piece<N>, trail: Trail): ReturnType<Subproblem["inherited"]> {
    if (node.prices === undefined) return undefined;
    const fate = this.#fate;
    for (const v of node.vertices) fate[v] = KEPT;
    for (let at = 0; at < trail.length; at += 2) fate[trail[at]] = REMOVED;
    for (let v = 0; v < vertices.length; v++) if (network.weight[v] !== FIXED) fate[vertices[v]] = v;
    return { ...node.prices, fate: node.vertices.map((v) => fate[v]) };
  }
}

function childrenOf<N extends Weighted>(
  parent: SearchNode<N>,
  { network, vertices }: Piece<N>,
  cost: number,
  path: Path,
  plan: Plan,
): SearchNode<N>[] {
  const { fix, remove, branch, prices } = plan;
  const bound = Math.max(plan.bound, parent.bound);
  const share = branch === undefined ? parent.share : parent.share / 2;
  const child = (fix: number[], remove: number[]): SearchNode<N> => ({
    network,
    vertices,
    cost,
    bound,
    path,
    fix,
    remove,
    share,
    prices,
  });
  if (branch === undefined) return [child(fix, remove)];
  const children = [child(fix, [...remove, branch.vertex]), child([...fix, branch.vertex], remove)];
  return branch.removeFirst ? children : children.reverse();
}
