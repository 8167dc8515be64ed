import { type Graph, graphFromEdges, InputError } from "@sfvs/core";
import { positionsOf, quote } from "@sfvs/core/toolkit";
import { clamp, type Point } from "../frame.js";
import { heading, weightNote } from "../marks.js";
import { drawCloud } from "../overviews/density.js";
import { type Figure, MARGIN, type Subject } from "../subject.js";
import { element, rounded } from "../svg/markup.js";
import { grouped } from "../svg/text.js";
import { neighborsOf } from "./neighbors.js";
import { type Edge, edgeMarks, labelledNodes, namesRemoved, nodeMark, plainNodes } from "./nodes.js";

const MOST_IN_SIDE = 80;
const MOST_LABELLED = 22;
const MOST_ACROSS = 2500;
/** Up to this size, the edges within a clique are drawn too. */
const MOST_WITH_EDGES = 8;

export interface Cliques {
  readonly graph: Graph;
  readonly side: Uint8Array;
  /** The vertices of each side, in an order that keeps neighbours across level with each other. */
  readonly columns: readonly Int32Array[];
}

/** @throws InputError if a side is not a clique. */
export function cliquesOf({ problem }: Subject, side: Uint8Array, edges: Int32Array): Cliques {
  const graph = graphFromEdges(side.length, edges);

  const columns = [positionsOf(side, 0), positionsOf(side, 1)];
  const level = new Float64Array(side.length);
  const across = Array.from(side, (own, v) => {
    const others = neighborsOf(graph, v).filter((u) => side[u] !== own);
    if (neighborsOf(graph, v).length - others.length === columns[own].length - 1) return others;
    const near = new Set(neighborsOf(graph, v)).add(v);
    const [first, second] = [v, columns[own].find((u) => !near.has(u)) as number].map((u) => quote(problem.ids[u]));
    throw new InputError(`sides must be cliques, but ${first} and ${second} are not adjacent.`);
  });
  // Barycentre sweeps: each vertex moves to the mean level of its neighbours in the other column.
  for (let sweep = 0; sweep < 6; sweep++) {
    const [column, other] = sweep % 2 ? columns : columns.toReversed();
    for (const [i, v] of other.entries()) level[v] = i;
    for (const v of column)
      level[v] = across[v].length ? across[v].reduce((sum, u) => sum + level[u], 0) / across[v].length : side.length;
    column.sort((u, v) => level[u] - level[v]);
  }
  return { graph, side, columns };
}

/** Two cliques as columns with the edges between them, or `undefined` if those are too many to follow. */
export function drawCliques(subject: Subject, side: Uint8Array, edges: Int32Array, top: number): Figure | undefined {
  const longest = Math.max(1, positionsOf(side, 0).length, positionsOf(side, 1).length);
  if (longest > MOST_IN_SIDE || edges.filter((v, at) => side[v] < side[edges[at ^ 1]]).length > MOST_ACROSS)
    return undefined;
  const { columns } = cliquesOf(subject, side, edges);
  const { colors, width } = subject;
  const labelled = longest <= MOST_LABELLED;
  const pitch = labelled ? clamp(300 / longest, 32, 52) : clamp(640 / longest, 9, 16);
  const nodes = labelled ? labelledNodes(subject, width / 7) : plainNodes(subject, 0.7 * pitch);
  const inner = longest <= MOST_WITH_EDGES;
  const half = Math.max(12, ...nodes.map((node) => node.width / 2));
  const bulge = inner ? Math.min(width / 9, 14 * longest) : 0;
  const panel = Math.max(84, 2 * half + bulge + 28);
  const reach = Math.min(width / 2 - MARGIN, panel + 170);
  const height = longest * pitch + 16;

  const points: Point[] = [];
  let body = "";
  for (const [s, column] of columns.entries()) {
    const outward = 2 * s - 1;
    const centre = width / 2 + outward * (reach - panel / 2);
    body += heading(subject, `Clique of ${grouped(column.length)}`, centre, top + 12, panel + 20, "middle");
    body += element("rect", {
      x: centre - panel / 2,
      y: top + 22,
      width: panel,
      height,
      rx: 10,
      fill: colors.panel,
      stroke: colors.grid,
    });
    for (const [i, v] of column.entries()) {
      points[v] = [centre - (outward * bulge) / 2, top + 22 + height / 2 + (i + 0.5 - column.length / 2) * pitch];
    }
  }
  const drawn: Edge[] = [];
  for (let at = 0; at < edges.length; at += 2) {
    const [u, v] = [edges[at], edges[at + 1]];
    const [[x1, y1], [x2, y2]] = [points[u], points[v]];
    const outward = 2 * side[u] - 1;
    if (u === v)
      drawn.push({ u, v, d: rounded`M${x1} ${y1}c${outward * (half + 26)} -22 ${outward * (half + 26)} 22 0 0` });
    else if (side[u] !== side[v]) {
      const [a, b] = [x1 - outward * (nodes[u].width / 2 - 2), x2 + outward * (nodes[v].width / 2 - 2)];
      drawn.push({ u, v, d: rounded`M${a} ${y1}L${b} ${y2}` });
    } else if (inner || (subject.highlighted[u] && subject.highlighted[v])) {
      const skipped = Math.abs(y2 - y1) / pitch - 1;
      const x =
        x1 + (skipped < 0.5 ? 0 : (4 / 3) * outward * (half + 4 + (bulge * skipped) / Math.max(1, longest - 2)));
      drawn.push({ u, v, d: rounded`M${x1} ${y1}C${x} ${y1} ${x} ${y2} ${x2} ${y2}` });
    }
  }
  return {
    body: body + edgeMarks(subject, drawn) + nodes.map((node, v) => nodeMark(subject, v, node, points[v])).join(""),
    bottom: top + 22 + height,
    marks: "node",
    namesRemoved: namesRemoved(subject, nodes),
    note: `${inner ? "" : "The edges within each clique are not drawn. "}${labelled ? weightNote(subject) : ""}`,
  };
}

/** The edges between two cliques, as a matrix. */
export function drawCliqueMatrix(subject: Subject, { graph, side, columns }: Cliques, top: number): Figure {
  const rank = new Int32Array(side.length);
  for (const column of columns) for (const [i, v] of column.entries()) rank[v] = i;
  return drawCloud(
    subject,
    {
      axes: columns.map(({ length }) => ({ name: `clique of ${grouped(length)}`, size: length })),
      unit: ["edge across", "edges across"],
      each(visit) {
        for (const v of columns[0]) {
          for (const u of neighborsOf(graph, v)) {
            if (side[u] === 1) visit(rank[v], rank[u], !subject.removed[v] && !subject.removed[u]);
          }
        }
      },
      note: "Each edge between the cliques is a point.",
    },
    top,
  );
}
