import { edgesOf, type Instance, type Problem } from "@sfvs/core";
import { SaxesParser } from "saxes";

export interface Tag {
  readonly name: string;
  readonly attributes: Record<string, string>;
  /** The `data-vertex` of the group around it. */
  readonly vertex?: number;
  text: string;
}

/** The elements of a document, by a strict XML parser. */
export function parse(svg: string): Tag[] {
  const tags: Tag[] = [];
  const open: Tag[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const own = attributes["data-vertex"];
    const tag = { name, attributes, text: "", vertex: own === undefined ? open.at(-1)?.vertex : Number(own) };
    tags.push(tag);
    open.push(tag);
  });
  parser.on("text", (text) => {
    for (const tag of open.slice(-1)) tag.text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return tags;
}

export const texts = (svg: string): string[] => parse(svg).flatMap(({ name, text }) => (name === "text" ? [text] : []));
export const vertexCount = (svg: string): number =>
  parse(svg).filter(({ attributes }) => "data-vertex" in attributes).length;

export function shapeOf(tags: Tag[], v: number, name: string): Record<string, number> {
  const tag = tags.find((tag) => tag.vertex === v && tag.name === name && tag.attributes.class !== "halo");
  return Object.fromEntries(Object.entries(tag?.attributes ?? {}).map(([key, value]) => [key, Number(value)]));
}

export function pairsOf(problem: Problem): string[] {
  const edges = edgesOf(problem);
  return Array.from({ length: edges.length / 2 }, (_, e) =>
    edges
      .slice(2 * e, 2 * e + 2)
      .sort()
      .join(),
  ).sort();
}

export function allPairs(n: number): [number, number][] {
  return Array.from({ length: n }, (_, v) => Array.from({ length: v }, (_, u): [number, number] => [u, v])).flat();
}

export const KINDS = ["interval", "circular-arc", "permutation", "circular-permutation", "graph", "directed"] as const;
export type Kind = (typeof KINDS)[number];

export function instanceOf(
  kind: Kind,
  rows: { a: number; b: number; id?: string; group?: number }[],
  closed = true,
): Instance {
  const endpoints = closed ? "closed" : "half-open";
  const base = rows.map(({ id, group }, v) => ({
    id,
    group,
    weight: v + 1,
    terminal: v % 2 === 0,
    fixed: v % 5 === 4,
  }));
  const spans = rows.map(({ a, b }, v) => ({ ...base[v], start: Math.min(a, b), end: Math.max(a, b) }));
  if (kind === "interval") return { model: kind, endpoints, vertices: spans };
  if (kind === "circular-arc") {
    return {
      model: kind,
      endpoints,
      period: 10,
      vertices: rows.map(({ a, b }, v) => ({ ...base[v], start: a, end: b })),
    };
  }
  if (kind === "permutation")
    return { model: kind, vertices: rows.map(({ a, b }, v) => ({ ...base[v], top: a, bottom: b })) };
  if (kind === "circular-permutation")
    return { model: kind, period: 10, vertices: rows.map(({ a, b }, v) => ({ ...base[v], top: a, bottom: b })) };
  const ids = rows.map(({ id }, v) => id ?? v + 1);
  const edges = rows.map(({ a, b }) => [a, b].map((end) => ids[Math.floor(Math.abs(end)) % rows.length]));
  const vertices = base.map(({ group, ...vertex }) => vertex);
  return kind === "graph" ? { vertices, edges, multigraph: true } : { vertices, edges, directed: true };
}

/** All the text of a picture, as one line. */
export const words = (svg: string): string => texts(svg).join(" ");

export const titles = (svg: string): string[] =>
  parse(svg).flatMap(({ name, text }) => (name === "title" ? [text] : []));

export const ofClass = (svg: string, name: string): Tag[] =>
  parse(svg).filter(({ attributes }) => attributes.class === name);

/** The pairs of numbers in path data. */
export function pointsOf(d: string): [number, number][] {
  const numbers = (d.match(/-?[\d.]+/g) ?? []).map(Number);
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

/** Where the grip at one end of `v` lies. */
export function gripOf(svg: string, v: number, end: string): [number, number] {
  const grip = parse(svg).find(({ vertex, attributes }) => vertex === v && attributes["data-handle"] === end);
  return [Number(grip?.attributes.cx), Number(grip?.attributes.cy)];
}
