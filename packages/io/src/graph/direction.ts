import { InputError, type Notice, type WayOut } from "@sfvs/core";
import type { ReadOptions } from "../types.js";

export const AS_DIRECTED: WayOut = { options: { directed: true }, purpose: "if the graph is directed" };
export const IGNORE_DIRECTION: WayOut = { options: { undirected: true }, purpose: "to ignore direction" };

/** Settles whether a graph is directed, from the options and from what the file says of itself or of each edge. */
export class Direction {
  readonly #options: ReadOptions;
  #directed?: string;
  #undirected?: string;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  /** As far as the file has been read. */
  get isDirected(): boolean {
    return !this.#options.undirected && (this.#options.directed === true || this.#directed !== undefined);
  }

  /** Whether neither the file nor the options have spoken. */
  get isOpen(): boolean {
    return !this.isDirected && !this.isRuledOut;
  }

  /** Whether it is too late for the graph to turn out directed. */
  get isRuledOut(): boolean {
    return this.#options.undirected === true || (this.#undirected !== undefined && !this.#options.directed);
  }

  /**
   * Notes what the file says. `why` follows "since": `it is a digraph`.
   * @throws InputError if the file has said both, and no option decides.
   */
  says(isDirected: boolean, why: string): void {
    if (isDirected) this.#directed ??= why;
    else this.#undirected ??= why;
    if (this.#directed === undefined || this.#undirected === undefined) return;
    if (this.#options.undirected || this.#options.directed) return;
    throw new InputError(`The graph mixes directed and undirected edges: ${this.#directed}, but ${this.#undirected}.`, {
      waysOut: [IGNORE_DIRECTION, { options: { directed: true }, purpose: "to let every edge run as it is written" }],
    });
  }

  /** The line of `how` for a graph that is directed, or says so. */
  get how(): [string, string][] {
    if (this.isDirected)
      return [["direction", this.#directed ? `directed, since ${this.#directed}` : "directed, as asked"]];
    return this.#directed ? [["direction", "ignored, as asked"]] : [];
  }

  get notices(): Notice[] {
    if (!this.isDirected || this.#undirected === undefined) return [];
    return [{ text: `Took each edge to run from its first end to its second, though ${this.#undirected}.` }];
  }
}
