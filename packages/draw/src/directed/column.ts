import type { Point } from "../frame.js";
import { nodeMark } from "../graphs/nodes.js";
import { type Figure, MARGIN } from "../subject.js";
import { rounded } from "../svg/markup.js";
import { capitalized } from "../svg/text.js";
import { arrowMarks, loop, type Route } from "./arrows.js";
import { wordsOf } from "./layers.js";
import { nameLabel } from "./names.js";
import { type Digraph, placesOf } from "./structure.js";

const MOST_ROWS = 120;
const MOST_EDGES = 700;
const PITCH = 20;
const ROW = 17;
/** The share of the width that the names may take. */
const NAMES = 0.5;
/** A cubic curve whose two control points stand this far out reaches out by 1. */
const REACH = 4 / 3;

/**
 * The vertices in one column, with the edges that point down it on the right and those that point back on the left.
 * It fits any width, so it serves where layers do not. `undefined` if it would be too long.
 */
export function drawColumn(subject: Digraph, top: number): Figure | undefined {
  const { problem, nouns } = subject;
  const { ids, edges } = problem;
  if (ids.length > MOST_ROWS || edges.length > 2 * MOST_EDGES) return undefined;
  const room = subject.width - 2 * MARGIN;
  const labels = Array.from(ids, (id, v) => nameLabel(subject, v, String(id), NAMES * room));
  const width = 16 + Math.max(8, ...labels.map((label) => label.width));
  const nodes = labels.map((label) => ({ width, height: ROW, label }));
  const place = placesOf(subject);
  const centres = Array.from(place, (row): Point => [subject.width / 2, top + 4 + (row + 0.5) * PITCH]);
  const beside = (room - width) / 2;
  const routes = Array.from(problem.edgeWeight, (_, e): Route => {
    const [u, v] = [edges[2 * e], edges[2 * e + 1]];
    if (u === v) return loop(centres[u], nodes[u]);
    const side = Math.sign(place[v] - place[u]);
    const x = subject.width / 2 + side * (width / 2 + 1);
    // An edge leaves by the half of a row that faces its way, and arrives by the other, so arrowheads stay clear.
    const [y1, y2] = [centres[u][1] + 3.5 * side, centres[v][1] - 3.5 * side];
    const share = (Math.abs(place[v] - place[u]) / ids.length) ** 0.7;
    const out = x + side * REACH * (12 + Math.min(beside - 12, 8 * ids.length) * share);
    return { d: rounded`M${x} ${y1}C${out} ${y1} ${out} ${y2} ${x} ${y2}`, from: [out, y2], tip: [x, y2] };
  });
  const words = wordsOf(subject, nodes);
  return {
    ...words,
    body: arrowMarks(subject, routes) + nodes.map((node, v) => nodeMark(subject, v, node, centres[v])).join(""),
    bottom: top + 8 + ids.length * PITCH,
    note: `${capitalized(nouns.edge[1])} that point down the list are on the right, and those that point back up are on the left. ${words.note}`,
  };
}
