import { positionsOf } from "@sfvs/core/toolkit";
import type { Point } from "../frame.js";
import { halo, type Shape } from "../marks.js";
import { drawCloud } from "../overviews/density.js";
import type { Figure, Key } from "../subject.js";
import { element, line } from "../svg/markup.js";
import { capitalized } from "../svg/text.js";
import { edgeMark } from "./arrows.js";
import { cyclicPart, type Digraph, placesOf } from "./structure.js";

/** Up to this many removed edges get a mark each. */
const MOST_MARKED = 1000;

/** The edges as a matrix over an order of the vertices. Without cycles, all of them lie above the diagonal. O(n + m). */
export function drawEdgeMatrix(whole: Digraph, top: number): Figure {
  const cyclic = cyclicPart(whole);
  const { part: subject, note } = cyclic.part.removed.length > 0 ? cyclic : { part: whole, note: "" };
  const { problem, removed, removedEdges, colors, nouns } = subject;
  const { edges } = problem;
  const place = placesOf(subject);
  const gone = removedEdges ? positionsOf(removedEdges, 1) : [];
  const marked = gone.length <= MOST_MARKED ? Array.from(gone) : [];
  const dot =
    ([cx, cy]: Point): Shape =>
    (paint) =>
      element("circle", { cx, cy, r: 2.4, ...paint });
  const paint = { fill: colors.removed, stroke: colors.paper, "stroke-width": 0.6 };
  const key: Key = {
    name: `${capitalized(nouns.edge[0])}, removed`,
    swatch: (x, y, width) => dot([x + width - 4, y])(paint),
  };
  const figure = drawCloud(
    subject,
    {
      axes: ["from", "to"].map((end) => ({ name: `${end} ${nouns.vertex[0]}, in order`, size: place.length })),
      unit: nouns.edge,
      each(visit) {
        for (let e = 0; e < edges.length / 2; e++) {
          const [u, v] = [edges[2 * e], edges[2 * e + 1]];
          visit(place[u], place[v], !removed[u] && !removed[v] && !removedEdges?.[e]);
        }
      },
      overlay: (pointAt) =>
        line(...pointAt(0, 0), ...pointAt(place.length - 1, place.length - 1), { stroke: colors.rule }) +
        marked
          .map((e) => {
            const shape = dot(pointAt(place[edges[2 * e]], place[edges[2 * e + 1]]));
            return edgeMark(subject, e, halo(subject, false, shape, 6), shape(paint));
          })
          .join(""),
      note: `${note} Each ${nouns.edge[0]} is a point. Every cycle has one on or below the diagonal.`,
    },
    top,
  );
  return { ...figure, keys: marked.length > 0 ? [key] : [] };
}
