import { edgesOf, type Id, type Problem } from "@sfvs/core";
import type { Draft } from "../../write/draft.js";
import { edgeListLosses } from "../../write/losses.js";
import { isEdgeHeader } from "./line.js";

/** Two ids per line. */
export function writeEdgeList(problem: Problem): Draft {
  const edges = edgesOf(problem);
  return {
    *parts() {
      if (edges.length === 0) yield "# no edges\n";
      const names = Array.from(problem.ids, field);
      for (let at = 0; at < edges.length; at += 2) {
        const source = names[edges[at]];
        const target = names[edges[at + 1]];
        yield at === 0 && isEdgeHeader([source, target]) ? `"${source}" "${target}"\n` : `${source} ${target}\n`;
      }
    },
    losses: edgeListLosses(problem, edges, "An edge list"),
  };
}

/** An id that could pass for a comment, a separator or two ids goes in quotes. */
function field(id: Id): string {
  const text = String(id);
  return /^-?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:/@+-]*$/u.test(text) ? text : JSON.stringify(text);
}
