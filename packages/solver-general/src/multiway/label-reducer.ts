import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Kernel, type Meter, NONE, type Piece, sameFateAs } from "@sfvs/search";
import type { Network } from "../network.js";
import {
  bypassFixed,
  contractFixed,
  dropLeaf,
  fixHeavy,
  mergeParallels,
  Neighborhood,
  removeWeightless,
} from "../reduce/rules.js";
import { Workspace } from "../reduce/workspace.js";
import type { Labelled } from "./labelled.js";

/** Splitting the labels reads the whole graph, so the rounds are capped to stay near linear time. */
const ROUNDS = 3;

/**
 * The reductions that keep a multiway cut in its form. They solve a forest outright, in linear time. A vertex that is
 * no anchor falls under the same rules as in a search for cycles.
 */
export class LabelReducer {
  readonly #space: Workspace;
  readonly #around: Neighborhood;
  readonly #meter: Meter;
  readonly #anchor: Int32Array;
  /** For each label, at least the number of its anchors that still have an edge. */
  readonly #anchors: Int32Array;
  /** For each vertex, the last anchor that was found to hang on it alone. */
  readonly #leafAt: Int32Array;
  /** By label, and {@link NONE} between uses. */
  readonly #renamed: Int32Array;
  readonly #queue: Int32Array;

  constructor(largest: Labelled, meter: Meter) {
    const n = largest.weight.length;
    this.#space = new Workspace(largest);
    this.#around = new Neighborhood(n);
    this.#meter = meter;
    this.#anchor = new Int32Array(n);
    this.#anchors = new Int32Array(n);
    this.#leafAt = new Int32Array(n);
    this.#renamed = new Int32Array(n).fill(NONE);
    this.#queue = new Int32Array(n);
  }

  /**
   * Takes `removed` out of `network`, which has a solution without them, and reduces the rest.
   * @returns Simple pieces that have two labels or more, and no fixed anchor.
   */
  *reduce(network: Labelled, removed: number[] = []): Steps<Kernel<Labelled>> {
    const space = this.#space;
    const { graph } = space;
    const n = network.weight.length;
    yield* space.load(network, this.#meter);
    this.#anchor.set(network.anchor);
    this.#leafAt.fill(NONE, 0, n);
    for (const v of removed) space.remove(v);
    for (let v = 0; v < n; v++) {
      if (graph.weight[v] !== FIXED || network.anchor[v] === NONE) continue;
      if (this.#meter.spend(4 + 4 * graph.degree[v])) yield;
      this.#spreadLabel(v);
    }
    for (let round = 0; round < ROUNDS && (yield* this.#splitLabels()); round++) while (this.#examineTouched()) yield;
    const pieces = (yield* graph.pieces(this.#meter))
      .map((piece) => this.#labelled(piece))
      .filter((piece) => piece.network.labels > 1);
    return {
      cost: space.cost,
      trail: space.trail,
      pieces: pieces.sort((a, b) => a.vertices.length - b.vertices.length),
    };
  }

  /**
   * Gives each component labels of its own, dissolves those with fewer than two, and touches the others.
   * @returns Whether any is left.
   */
  *#splitLabels(): Steps<boolean> {
    const { n, first, next, head, degree } = this.#space.graph;
    const anchor = this.#anchor;
    const queue = this.#queue;
    const reached = new Uint8Array(n);
    let labels = 0;
    let anyLeft = false;
    for (let root = 0; root < n; root++) {
      if (reached[root] || degree[root] === 0) continue;
      const names: number[] = [];
      let size = 1;
      queue[0] = root;
      reached[root] = 1;
      for (let read = 0; read < size; read++) {
        const v = queue[read];
        if (anchor[v] !== NONE) {
          if (this.#renamed[anchor[v]] === NONE) {
            this.#anchors[labels] = 0;
            this.#renamed[anchor[v]] = labels++;
            names.push(anchor[v]);
          }
          anchor[v] = this.#renamed[anchor[v]];
          this.#anchors[anchor[v]]++;
        }
        for (let arc = first[v]; arc !== NONE; arc = next[arc]) {
          if (!reached[head[arc]]) queue[size++] = head[arc];
          reached[head[arc]] = 1;
        }
        if (this.#meter.spend(6 + 2 * degree[v])) yield;
      }
      for (const name of names) this.#renamed[name] = NONE;
      anyLeft ||= names.length > 1;
      for (let i = 0; i < size; i++) {
        if (this.#meter.spend(2 + degree[queue[i]])) yield;
        if (names.length > 1) this.#space.touch(queue[i]);
        else this.#space.isolate(queue[i]);
      }
    }
    return anyLeft;
  }

  /** @returns Whether it stopped for a pause. */
  #examineTouched(): boolean {
    const space = this.#space;
    for (let v = space.nextTouched(); v !== NONE; v = space.nextTouched()) {
      const degree = space.graph.degree[v];
      if (degree === 0) continue;
      if (this.#anchor[v] === NONE) this.#examineInner(v);
      else this.#examineAnchor(v);
      if (this.#meter.spend(16 + 3 * degree)) return true;
    }
    return false;
  }

  /** A fixed anchor spreads its label at once, so the fixed vertices that these rules meet are no anchors. */
  #examineInner(v: number): boolean {
    const space = this.#space;
    const around = this.#around;
    return (
      dropLeaf(space, v) ||
      removeWeightless(space, v) ||
      mergeParallels(space, v, around) ||
      fixHeavy(space, v, around) ||
      bypassFixed(space, v, around) ||
      contractFixed(space, v, around)
    );
  }

  #examineAnchor(v: number): void {
    const space = this.#space;
    const { first, next, head, degree } = space.graph;
    const label = this.#anchor[v];
    if (!removeWeightless(space, v)) mergeParallels(space, v, this.#around);
    for (let arc = first[v], after = NONE; arc !== NONE; arc = after) {
      after = next[arc];
      if (this.#anchor[head[arc]] === label) space.deleteEdge(arc);
      else if (degree[head[arc]] === 1 && degree[v] > 1) space.touch(head[arc]);
    }
    if (degree[v] === 1) this.#foldLeaf(v, head[first[v]]);
  }

  /** `v` is an anchor whose only neighbour is `stem`, which is not an anchor of the same label. */
  #foldLeaf(v: number, stem: number): void {
    const space = this.#space;
    const { weight, degree, first, head } = space.graph;
    const anchor = this.#anchor;
    const other = this.#leafAt[stem];
    if (weight[v] >= weight[stem]) this.#spreadLabel(v);
    else if (anchor[stem] !== NONE) this.#removeUnlessGone(v, stem);
    else if (other === NONE || other === v || degree[other] !== 1 || head[first[other]] !== stem)
      this.#leafAt[stem] = v;
    else if (anchor[other] === anchor[v]) {
      weight[other] += weight[v];
      space.trail.push(v, sameFateAs(other));
      space.isolate(v);
      space.touch(other);
      this.#anchors[anchor[v]]--;
    } else {
      // If the lighter leaf is the only anchor of its label, the heavier one can be kept in its place.
      const lighter = weight[other] < weight[v] ? other : v;
      this.#leafAt[stem] = v + other - lighter;
      if (this.#anchors[anchor[lighter]] !== 1) return;
      this.#removeUnlessGone(lighter, stem);
      space.touch(this.#leafAt[stem]);
    }
  }

  /** Just one of `leaf` and its heavier `stem` goes: pay for the leaf now, and discount the stem. */
  #removeUnlessGone(leaf: number, stem: number): void {
    const { weight } = this.#space.graph;
    weight[stem] -= weight[leaf];
    this.#space.remove(leaf, stem);
    this.#anchors[this.#anchor[leaf]]--;
  }

  /** Keeps the anchor `start`. Its neighbours become anchors of its label, or go if they are anchors of another. */
  #spreadLabel(start: number): void {
    const space = this.#space;
    const { first, head, weight } = space.graph;
    const anchor = this.#anchor;
    const label = anchor[start];
    const stack = [start];
    for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
      while (first[v] !== NONE) {
        const u = head[first[v]];
        space.deleteEdge(first[v]);
        if (anchor[u] === NONE) {
          anchor[u] = label;
          this.#anchors[label]++;
          if (weight[u] === FIXED) stack.push(u);
        } else if (anchor[u] !== label) {
          this.#anchors[anchor[u]]--;
          space.remove(u);
        }
      }
      this.#anchors[label]--;
    }
  }

  /** Numbers the labels of `piece` from 0. */
  #labelled({ network, vertices }: Piece<Network>): Piece<Labelled> {
    const renamed = this.#renamed;
    const names: number[] = [];
    const anchor = vertices.map((v) => {
      const name = this.#anchor[v];
      if (name !== NONE && renamed[name] === NONE) renamed[name] = names.push(name) - 1;
      return name === NONE ? NONE : renamed[name];
    });
    for (const name of names) renamed[name] = NONE;
    return { network: { ...network, anchor, labels: names.length }, vertices };
  }
}
