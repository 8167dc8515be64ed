import { type DirectedProblem, type GraphProblem, InputError } from "@sfvs/core";
import { read } from "../src/open.js";
import type { Format, Reading, ReadOptions } from "../src/types.js";
import { inChunks } from "./support.js";

/** Reads text that arrives in small pieces, so that tokens and lines are cut. */
export function readAs(format: Format, text: string, options: ReadOptions = {}): Promise<Reading> {
  return read(inChunks(new TextEncoder().encode(text), 7), { format, wording: "flags", ...options });
}

/** A graph in a form that is easy to compare: edges as `a-b` or `a>b`, and flags as the ids that have them. */
export function outline(problem: GraphProblem | DirectedProblem) {
  const ids = Array.from(problem.ids);
  const edges = Array.from({ length: problem.edges.length / 2 }, (_, e) => {
    return `${ids[problem.edges[2 * e]]}${problem.kind === "directed" ? ">" : "-"}${ids[problem.edges[2 * e + 1]]}`;
  });
  return {
    ids,
    edges,
    weights: [...problem.weight],
    terminals: ids.filter((_, v) => problem.terminal[v]),
    fixed: ids.filter((_, v) => problem.fixed[v]),
    ...(problem.kind === "directed"
      ? { edgeWeights: [...problem.edgeWeight], fixedEdges: edges.filter((_, e) => problem.edgeFixed[e]) }
      : { multigraph: problem.multigraph }),
    notices: problem.notices.join(" "),
  };
}

export async function graphIn(format: Format, text: string, options: ReadOptions = {}) {
  return outline((await readAs(format, text, options)).problem as GraphProblem);
}

/** The message with which the text is refused. */
export async function refusal(format: Format, text: string, options: ReadOptions = {}): Promise<string> {
  try {
    await readAs(format, text, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("The text was read without an error.");
}
