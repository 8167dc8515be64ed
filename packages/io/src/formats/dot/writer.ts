import { edgesOf, type Problem } from "@sfvs/core";
import type { Draft } from "../../write/draft.js";
import {
  type Attribute,
  edgeAttributesOf,
  geometryLoss,
  multigraphLoss,
  vertexAttributesOf,
} from "../../write/losses.js";
import { writableNames } from "../../write/names.js";

/** DOT keeps a pair of backslashes as it is, and has no escape for an odd one before a quote or a line end. */
function quotable(text: string): string {
  return text.replace(/[\0\r]/g, "\ufffd").replace(/\\(?:\\|(?=["\r\n]|$))/g, "\\\\");
}

function listed(attributes: readonly Attribute[], at: number): string {
  if (attributes.length === 0) return "";
  return ` [${attributes.map(({ name, textOf }) => (name === "weight" ? `weight="${textOf(at)}"` : `${name}=${textOf(at)}`)).join(", ")}]`;
}

export function writeDot(problem: Problem): Draft {
  const edges = edgesOf(problem);
  const { names, loss } = writableNames(problem.ids, quotable, "DOT cannot quote every backslash and character");
  const [ofVertices, ofEdges] = [vertexAttributesOf(problem), edgeAttributesOf(problem)];
  const [kind, mark] = problem.kind === "directed" ? ["digraph", "->"] : ["graph", "--"];
  return {
    *parts() {
      const quoted = names.map((name) => `"${name.replaceAll('"', '\\"')}"`);
      yield `${kind} {\n`;
      for (let v = 0; v < quoted.length; v++) yield `  ${quoted[v]}${listed(ofVertices, v)};\n`;
      for (let at = 0; at < edges.length; at += 2) {
        yield `  ${quoted[edges[at]]} ${mark} ${quoted[edges[at + 1]]}${listed(ofEdges, at / 2)};\n`;
      }
      yield "}\n";
    },
    losses: [geometryLoss(problem, "DOT"), multigraphLoss(problem, "DOT"), loss],
  };
}
