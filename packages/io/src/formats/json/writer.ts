import { type Problem, toInstance } from "@sfvs/core";
import { numberText } from "../../messages/wording.js";
import type { Draft } from "../../write/draft.js";
import { edgeAttributesOf, type Markup, sizeLoss } from "../../write/losses.js";

const MARKUP: Markup = { vertex: 10, edge: 8, field: 34 };

/** The instance on one line. */
export function writeJson(problem: Problem): Draft {
  const edges = "edges" in problem ? problem.edges : new Int32Array(0);
  return { parts: () => jsonParts(problem), losses: [sizeLoss(problem, edges, MARKUP, "JSON")] };
}

function* jsonParts(problem: Problem): Iterable<string> {
  // Edges are written from their typed array, since a pair of ids for each would take twenty times the memory.
  const bare = "edges" in problem ? { ...problem, edges: new Int32Array(0) } : problem;
  const { vertices = [], edges: _, ...settings } = { edges: undefined, ...toInstance(bare) };
  const opening = objectText(settings).slice(0, -1);
  yield `${opening}${opening === "{" ? "" : ","}"vertices":[`;
  for (let v = 0; v < vertices.length; v++) yield `${v === 0 ? "" : ","}${objectText(vertices[v])}`;
  if ("edges" in problem) {
    const { edges } = problem;
    const ids = Array.from(problem.ids, valueText);
    yield '],"edges":[';
    const attributes = edgeAttributesOf(problem);
    for (let at = 0; at < edges.length; at += 2) {
      const [source, target] = [ids[edges[at]], ids[edges[at + 1]]];
      if (at > 0) yield ",";
      if (attributes.length === 0) yield `[${source},${target}]`;
      else
        yield `{"source":${source},"target":${target},${attributes.map(({ name, textOf }) => `"${name}":${textOf(at / 2)}`)}}`;
    }
  }
  yield "]}\n";
}

function objectText(fields: object): string {
  const text = JSON.stringify(fields);
  if (!/:-?\d{16}/.test(text)) return text;
  return `{${Object.entries(fields).map(([name, value]) => `"${name}":${valueText(value)}`)}}`;
}

function valueText(value: unknown): string {
  return typeof value === "number" ? numberText(value) : JSON.stringify(value);
}
