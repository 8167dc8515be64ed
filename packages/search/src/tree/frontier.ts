import { MinHeap } from "@sfvs/core/toolkit";
import type { Piece, Trail } from "../kernel.js";
import type { Weighted } from "../weighted.js";
import type { Plan } from "./brancher.js";

/** The trails from a node up to the root, in the vertex numbers of the root. */
export interface Path {
  readonly trail: Trail;
  readonly parent: Path | undefined;
}

/** A piece of the root network, with decisions that are yet to be applied to it. */
export interface SearchNode<N extends Weighted> extends Piece<N>, Omit<Plan, "branch"> {
  /** The weight removed on the way here. */
  readonly cost: number;
  readonly path: Path | undefined;
  /** Its part of the whole search, if each branching split the work evenly. */
  readonly share: number;
}

/**
 * The open nodes. The search dives from the one of lowest bound, which raises the overall bound soonest. While they
 * take more than `roomForBreadth` bytes it finishes each subtree depth first instead.
 */
export class Frontier<N extends Weighted> {
  bytes = 0;
  readonly #roomForBreadth: number;
  /** Bounds rise from the bottom of this stack to its top. */
  readonly #dive: SearchNode<N>[] = [];
  readonly #heap = new MinHeap(0);
  readonly #parked = new Map<number, SearchNode<N>>();
  readonly #sizeOf: (network: N) => number;
  #ticket = 0;

  constructor(roomForBreadth: number, sizeOf: (network: N) => number) {
    this.#sizeOf = sizeOf;
    this.#roomForBreadth = roomForBreadth;
  }

  /** The lowest bound of an open node. */
  get bound(): number {
    return Math.min(this.#dive[0]?.bound ?? Infinity, this.#heap.size > 0 ? this.#heap.leastKey : Infinity);
  }

  /** Takes the children of the last node. The first is visited next. */
  add(children: SearchNode<N>[]): void {
    for (let i = children.length - 1; i >= 0; i--) {
      const child = children[i];
      this.bytes += this.#bytesOf(child);
      if (i === 0 || this.#dive.length > 0 || this.bytes > this.#roomForBreadth) this.#dive.push(child);
      else {
        this.#parked.set(this.#ticket, child);
        this.#heap.push(child.bound, this.#ticket++);
      }
    }
  }

  take(): SearchNode<N> | undefined {
    const node = this.#dive.pop() ?? this.#unpark();
    if (node !== undefined) this.bytes -= this.#bytesOf(node);
    return node;
  }

  #unpark(): SearchNode<N> | undefined {
    if (this.#heap.size === 0) return undefined;
    const ticket = this.#heap.pop();
    const node = this.#parked.get(ticket);
    this.#parked.delete(ticket);
    return node;
  }

  #bytesOf({ network, prices }: SearchNode<N>): number {
    const own = 1000 + 16 * network.weight.length + 4 * this.#sizeOf(network);
    return prices === undefined ? own : own + 1000 + prices.x.byteLength + prices.rows.price.buffer.byteLength;
  }
}
