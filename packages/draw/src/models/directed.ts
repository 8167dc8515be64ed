import type { DirectedProblem } from "@sfvs/core";
import { drawColumn } from "../directed/column.js";
import { drawLayers, drawMovable } from "../directed/layers.js";
import { drawEdgeMatrix } from "../directed/matrix.js";
import { cyclicPart } from "../directed/structure.js";
import type { Model } from "../subject.js";

export const directed: Model<DirectedProblem> = {
  name: "A directed graph",
  noun: ["vertex", "vertices"],
  takes: ["removedEdges", "order"],
  figure(subject, top) {
    const all = drawMovable(subject, top) ?? drawLayers(subject, top);
    if (all) return all;
    const { part, note } = cyclicPart(subject);
    if (part.removed.length === 0) return drawColumn(subject, top);
    const figure = (note ? drawLayers(part, top) : undefined) ?? drawColumn(part, top);
    return figure && { ...figure, note: `${note} ${figure.note}` };
  },
  overview: drawEdgeMatrix,
};
