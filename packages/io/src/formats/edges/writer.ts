import { edgesOf, type Id, type Problem } from "@sfvs/core";
import type { Draft } from "../../write/draft.js";
import { edgeAttributesOf, edgeListLosses } from "../../write/losses.js";
import { isEdgeHeader } from "./header.js";

/** Two ids per line. A directed graph says so as SNAP does, and has the data of its edges as NetworkX writes them. */
export function writeEdgeList(problem: Problem): Draft {
  const edges = edgesOf(problem);
  const attributes = edgeAttributesOf(problem);
  const dataOf = (e: number): string => {
    if (attributes.length === 0) return "";
    if (attributes.every(({ name }) => name === "weight")) return ` ${attributes[0].textOf(e)}`;
    const python = (text: string) => text.replace(/^[tf]/, (letter) => letter.toUpperCase());
    return ` {${attributes.map(({ name, textOf }) => `'${name}': ${python(textOf(e))}`).join(", ")}}`;
  };
  return {
    *parts() {
      if (problem.kind === "directed") yield "# Directed graph\n";
      if (edges.length === 0) yield "# no edges\n";
      const names = Array.from(problem.ids, fieldOf);
      for (let at = 0; at < edges.length; at += 2) {
        const source = names[edges[at]];
        const target = names[edges[at + 1]];
        const ends = at === 0 && isEdgeHeader([source, target]) ? `"${source}" "${target}"` : `${source} ${target}`;
        yield `${ends}${dataOf(at / 2)}\n`;
      }
    },
    losses: edgeListLosses(problem, edges, "An edge list"),
  };
}

/** An id that could pass for a comment, a separator or two ids goes in quotes. */
export function fieldOf(id: Id): string {
  const text = String(id);
  return /^-?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:/@+-]*$/u.test(text) ? text : JSON.stringify(text);
}
