import { edgesOf, type Problem } from "@sfvs/core";
import { numberText } from "../../messages/wording.js";
import type { Draft } from "../../write/draft.js";
import { attributesOf, geometryLoss, type Markup, multigraphLoss, sizeLoss } from "../../write/losses.js";
import { writableNames } from "../../write/names.js";

const MARKUP: Markup = { vertex: 24, edge: 32, field: 50 };
const NOT_XML = /[^\t\n\r\x20-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Parsers turn a raw tab or line end in an attribute into a space. */
function escaped(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function writeGraphml(problem: Problem): Draft {
  const edges = edgesOf(problem);
  const repair = (text: string) => text.replace(NOT_XML, "\ufffd");
  const { names, loss } = writableNames(problem.ids, repair, "XML cannot hold control characters");
  const attributes = attributesOf(problem);
  const valueText = (name: (typeof attributes)[number], v: number) =>
    name === "weight" ? numberText(problem.weight[v]) : String(problem[name][v] === 1);
  return {
    *parts() {
      const ids = names.map(escaped);
      yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
      for (const name of attributes) {
        yield `  <key id="${name}" for="node" attr.name="${name}" attr.type="${name === "weight" ? "double" : "boolean"}"/>\n`;
      }
      yield '  <graph edgedefault="undirected">\n';
      for (let v = 0; v < ids.length; v++) {
        const data = attributes.map((name) => `<data key="${name}">${valueText(name, v)}</data>`).join("");
        yield `    <node id="${ids[v]}"${data === "" ? "/>" : `>${data}</node>`}\n`;
      }
      for (let at = 0; at < edges.length; at += 2) {
        yield `    <edge source="${ids[edges[at]]}" target="${ids[edges[at + 1]]}"/>\n`;
      }
      yield "  </graph>\n</graphml>\n";
    },
    losses: [
      geometryLoss(problem, "GraphML"),
      multigraphLoss(problem, "GraphML"),
      loss,
      sizeLoss(problem, edges, MARKUP, "GraphML"),
    ],
  };
}
