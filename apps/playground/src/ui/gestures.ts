import type { Id } from "@sfvs/core";
import { IdIndex } from "@sfvs/core/toolkit";
import { type Frame, locate, type Point, type Spot } from "@sfvs/draw/editing";
import { modelOf } from "../models/index.js";
import type { PositionField } from "../models/model.js";
import { snapped } from "../models/positions.js";
import type { Selection } from "../state/selection.js";
import { type Edge, withEdge, withEnd } from "../work/edits.js";
import { placed, shifted } from "../work/moves.js";
import { sameId, type Work } from "../work/work.js";

/** How things stood when the pointer went down. */
export interface Grab extends Selection {
  readonly work: Work;
  readonly frame: Frame;
  readonly point: Point;
  readonly handle?: PositionField;
}

/** The work once the pointer has been dragged to `point`, where it is over the vertex `over`. */
export function dragged(grab: Grab, point: Point, over: Id | undefined): Work {
  const { work, frame, id, edge, handle } = grab;
  const [from, to] = [grab.point, point].map((at) => locate(frame, at, grab.point));
  if (edge) return over === undefined ? work : rejoined(grab, edge, over, from);
  if (id === undefined) return work;
  if (to?.kind === "place") {
    return over === undefined ? placed(work, id, to.place) : { ...work, problem: withEdge(work.problem, [id, over]) };
  }
  const v = IdIndex.of(work.problem.ids).find(id);
  if (v < 0) return work;
  if (from?.kind === "slot" && to?.kind === "slot") return shifted(work, v, Math.round(to.slot - from.slot), handle);
  if (from?.kind === "value" && to?.kind === "value")
    return shifted(work, v, snapped(to.value - from.value, frame.step ?? 1), handle);
  return work;
}

/** Moves the end of `edge` that is nearer to where it was grabbed onto another vertex. */
function rejoined({ work, frame }: Grab, edge: Edge, onto: Id, from: Spot | undefined): Work {
  if (from?.kind !== "place" || edge.some((end) => sameId(end, onto))) return work;
  const [first, second] = edge.map((end) => {
    const [x, y] = frame.places?.get(String(end)) ?? from.place;
    return Math.hypot(x - from.place[0], y - from.place[1]);
  });
  return { ...work, problem: withEnd(work.problem, edge, first < second ? 0 : 1, onto) };
}

const PLACE_STEP = 0.03;

/** The work once an arrow key has moved vertex `v` by `[right, down]`, or with `endOnly` its later end. */
export function nudged(work: Work, frame: Frame, v: number, [right, down]: Point, endOnly: boolean): Work {
  const { problem } = work;
  const { geometry } = modelOf(problem);
  if (geometry)
    return shifted(work, v, right * (geometry.ordinal ? 1 : (frame.step ?? 1)), geometry.arrowEnds[Number(endOnly)]);
  const place = work.places.get(String(problem.ids[v])) ?? frame.places?.get(String(problem.ids[v]));
  const moved = (value: number, steps: number): number => Math.max(0, Math.min(1, value + steps * PLACE_STEP));
  return place ? placed(work, problem.ids[v], [moved(place[0], right), moved(place[1], down)]) : work;
}
