import { type Id, InputError, type Problem } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";

export const SAME_OPTIONS = "Read the instance with the options that it was solved with.";

/** Checks what a solution names against the vertices and directed edges of a problem. */
export class Names {
  readonly problem: Problem;
  readonly #index: IdIndex;
  /** Each edge as one number, rising. */
  #edges?: Float64Array;

  constructor(problem: Problem) {
    this.problem = problem;
    this.#index = IdIndex.of(problem.ids);
  }

  has(id: unknown): id is Id {
    return (typeof id === "string" || typeof id === "number") && this.#index.find(id) >= 0;
  }

  unknownVertex(id: unknown): InputError {
    return new InputError(`No vertex has the id ${quote(id)}.`, {
      hint: `Give a result or an id per line. ${SAME_OPTIONS}`,
    });
  }

  /** @throws InputError unless it is the id of a vertex. */
  vertex(id: unknown): Id {
    if (this.has(id)) return id;
    throw this.unknownVertex(id);
  }

  /** @throws InputError unless it is the two ends of a directed edge. */
  edge(pair: unknown): [Id, Id] {
    const { problem } = this;
    if (problem.kind !== "directed")
      throw new InputError("The solution removes edges, but the instance is no directed graph.", {
        hint: SAME_OPTIONS,
      });
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new InputError(`An edge is a list of two ids, and not ${quote(pair)}.`);
    const [from, to] = pair.map((id) => this.vertex(id));
    const n = problem.ids.length;
    this.#edges ??= Float64Array.from(
      problem.edgeWeight,
      (_, e) => problem.edges[2 * e] * n + problem.edges[2 * e + 1],
    ).sort();
    const wanted = this.#index.find(from) * n + this.#index.find(to);
    let low = 0;
    for (let high = this.#edges.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.#edges[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    if (this.#edges[low] === wanted) return [from, to];
    throw new InputError(`No edge runs from ${quote(from)} to ${quote(to)}.`, { hint: SAME_OPTIONS });
  }
}
