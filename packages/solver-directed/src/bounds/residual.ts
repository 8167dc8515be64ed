import type { Steps } from "@sfvs/core/toolkit";
import type { Meter } from "@sfvs/search";
import { strongComponents } from "../components.js";
import { degreeOf, overVertices } from "../digraph.js";
import { MeetingSearch } from "./meeting-search.js";
import type { Skeleton } from "./skeleton.js";

/**
 * What a packing has left of a {@link Skeleton}, which it overwrites. A deleted arc leads to the spare vertex, and that
 * is hidden. *Roots* are vertices of the skeleton; all others here are those of its source.
 */
export class Residual {
  readonly search: MeetingSearch;
  /** Its arcs, counted at both ends. */
  readonly size: number;
  readonly #skeleton: Skeleton;
  readonly #spare: number;

  constructor(skeleton: Skeleton) {
    this.search = new MeetingSearch(skeleton.graph);
    this.size = skeleton.entries.length;
    this.#skeleton = skeleton;
    this.#spare = skeleton.graph.weight.length - 1;
    this.search.hide(this.#spare);
  }

  /** A root on every cycle through `v`. Of the two beside a middle, it is the one with fewer arcs. */
  rootOf(v: number): number {
    const { graph, numberOf, tails, heads } = this.#skeleton;
    if (numberOf[v] >= 0) return numberOf[v];
    const tail = tails[~numberOf[v]];
    const head = heads[~numberOf[v]] >> 1;
    return degreeOf(graph, head) < degreeOf(graph, tail) ? head : tail;
  }

  /** Vertices of a walk that the last search found, with all the free ones among them. Some may repeat. */
  cycle(number: number): number[] {
    const { via, arcAt } = this.#skeleton;
    return this.search.walk(number).map((entry) => via[arcAt[entry]]);
  }

  delete(v: number): void {
    const { graph, numberOf, entries } = this.#skeleton;
    const own = numberOf[v];
    if (own >= 0) this.search.hide(own);
    else graph.arcs[entries[2 * ~own]] = graph.arcs[entries[2 * ~own + 1]] = this.#spare << 1;
  }

  restore(v: number): void {
    const { graph, numberOf, entries, tails, heads } = this.#skeleton;
    const arc = ~numberOf[v];
    if (arc < 0) {
      this.search.show(numberOf[v]);
      return;
    }
    graph.arcs[entries[2 * arc]] = heads[arc];
    graph.arcs[entries[2 * arc + 1]] = (tails[arc] << 1) | (heads[arc] & 1);
  }

  /** Deletes all that is on no forbidden cycle. O(n + m). */
  *trim(meter: Meter): Steps<void> {
    const { search } = this;
    const { graph } = this.#skeleton;
    const { offsets, arcs } = graph;
    const within = new Uint8Array(graph.weight.length);
    for (let v = 0; v < within.length; v++) within[v] = Number(!search.isHidden(v));
    const { component, forbidden } = yield* strongComponents(graph, meter, { within });
    yield* overVertices(graph, meter, (from, to) => {
      for (let v = from; v < to; v++) {
        if (!within[v] || !forbidden[component[v]]) search.hide(v);
        for (let at = offsets[3 * v]; at < offsets[3 * v + 3] && !search.isHidden(v); at++) {
          if (component[arcs[at] >> 1] !== component[v]) arcs[at] = this.#spare << 1;
        }
      }
    });
  }
}
