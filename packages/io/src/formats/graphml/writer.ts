import { edgesOf, type Problem } from "@sfvs/core";
import type { Draft } from "../../write/draft.js";
import {
  type Attribute,
  edgeAttributesOf,
  geometryLoss,
  type Markup,
  multigraphLoss,
  sizeLoss,
  vertexAttributesOf,
} from "../../write/losses.js";
import { writableNames } from "../../write/names.js";

const MARKUP: Markup = { vertex: 24, edge: 32, field: 50 };
const NOT_XML = /[^\t\n\r\x20-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Parsers turn a raw tab or line end in an attribute into a space. */
function escaped(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function keyOf(owner: "node" | "edge", name: string): string {
  return owner === "node" ? name : `edge-${name}`;
}

/** What follows the attributes of an element's tag: its data, and its end. */
function ending(owner: "node" | "edge", attributes: readonly Attribute[], at: number): string {
  if (attributes.length === 0) return "/>";
  return `>${attributes.map(({ name, textOf }) => `<data key="${keyOf(owner, name)}">${textOf(at)}</data>`).join("")}</${owner}>`;
}

export function writeGraphml(problem: Problem): Draft {
  const edges = edgesOf(problem);
  const repair = (text: string) => text.replace(NOT_XML, "\ufffd");
  const { names, loss } = writableNames(problem.ids, repair, "XML cannot hold control characters");
  const attributes = { node: vertexAttributesOf(problem), edge: edgeAttributesOf(problem) };
  return {
    *parts() {
      const ids = names.map(escaped);
      yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
      for (const owner of ["node", "edge"] as const) {
        for (const { name } of attributes[owner]) {
          yield `  <key id="${keyOf(owner, name)}" for="${owner}" attr.name="${name}" attr.type="${name === "weight" ? "double" : "boolean"}"/>\n`;
        }
      }
      yield `  <graph edgedefault="${problem.kind === "directed" ? "directed" : "undirected"}">\n`;
      for (let v = 0; v < ids.length; v++) yield `    <node id="${ids[v]}"${ending("node", attributes.node, v)}\n`;
      for (let at = 0; at < edges.length; at += 2) {
        yield `    <edge source="${ids[edges[at]]}" target="${ids[edges[at + 1]]}"${ending("edge", attributes.edge, at / 2)}\n`;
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
