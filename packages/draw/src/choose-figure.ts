import { edgesOf, LimitError } from "@sfvs/core";
import { graphFigure, graphOverview } from "./models/graph.js";
import { counting } from "./spans/pieces.js";
import type { Figure, Subject } from "./subject.js";
import { grouped } from "./svg/text.js";

/** A model with more edges than this is drawn as a model, whatever the view. */
const MOST_EDGES_LISTED = 5_000_000;

/** The picture that shows every vertex if there is room for one, else an overview. */
export function chooseFigure(subject: Subject, top: number): Figure {
  const { problem, model, view, side } = subject;
  const own = (): Figure => model.figure(subject, top) ?? model.overview(subject, top);
  if ("edges" in problem || (view === "model" && !side)) return own();
  try {
    const edges = edgesOf(counting(subject), MOST_EDGES_LISTED);
    return graphFigure(subject, edges, top) ?? graphOverview(subject, edges, top);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const figure = own();
    return {
      ...figure,
      note: `The graph has over ${grouped(MOST_EDGES_LISTED)} edges, so this is its model. ${figure.note}`,
    };
  }
}
