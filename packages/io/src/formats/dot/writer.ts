import { edgesOf, type Problem } from "@sfvs/core";
import { numberText } from "../../messages/wording.js";
import type { Draft } from "../../write/draft.js";
import { attributesOf, geometryLoss, multigraphLoss } from "../../write/losses.js";
import { writableNames } from "../../write/names.js";

/** DOT keeps a pair of backslashes as it is, and has no escape for an odd one before a quote or a line end. */
function quotable(text: string): string {
  return text.replace(/[\0\r]/g, "\ufffd").replace(/\\(?:\\|(?=["\r\n]|$))/g, "\\\\");
}

export function writeDot(problem: Problem): Draft {
  const edges = edgesOf(problem);
  const { names, loss } = writableNames(problem.ids, quotable, "DOT cannot quote every backslash and character");
  const attributes = attributesOf(problem);
  const valueText = (name: (typeof attributes)[number], v: number) =>
    name === "weight" ? `"${numberText(problem.weight[v])}"` : String(problem[name][v] === 1);
  return {
    *parts() {
      const quoted = names.map((name) => `"${name.replaceAll('"', '\\"')}"`);
      yield "graph {\n";
      for (let v = 0; v < quoted.length; v++) {
        const list = attributes.map((name) => `${name}=${valueText(name, v)}`).join(", ");
        yield `  ${quoted[v]}${list && ` [${list}]`};\n`;
      }
      for (let at = 0; at < edges.length; at += 2) yield `  ${quoted[edges[at]]} -- ${quoted[edges[at + 1]]};\n`;
      yield "}\n";
    },
    losses: [geometryLoss(problem, "DOT"), multigraphLoss(problem, "DOT"), loss],
  };
}
