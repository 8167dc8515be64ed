import type { Id } from "@sfvs/core";
import type { Point, Spot } from "@sfvs/draw/editing";
import { modelOf } from "../models/index.js";
import type { Fields, PositionField } from "../models/model.js";
import { groupOf } from "../models/positions.js";
import { withFields, withVertex } from "./edits.js";
import { formerId, placesOf, type Work } from "./work.js";

/**
 * Moves a vertex of a model, or one `end` of it: along the axis or the dial by `distance`, or past that many lines
 * on the rails.
 */
export function shifted(work: Work, v: number, distance: number, end?: PositionField): Work {
  const { geometry } = modelOf(work.problem);
  return geometry && distance !== 0 ? changed(work, v, geometry.shifted(work.problem, v, distance, end)) : work;
}

/** Places and rows go by id, so a renamed vertex takes its own along. */
export function changed(work: Work, v: number, fields: Fields): Work {
  const problem = withFields(work.problem, v, fields);
  if (fields.id === undefined) return { ...work, problem };
  const [before, after] = [work.problem.ids[v], problem.ids[v]];
  const next = { ...work, problem, formerIds: new Map(work.formerIds).set(String(after), formerId(work, before)) };
  const place = placesOf(work)?.get(String(before));
  return place ? placed(next, after, place) : next;
}

export function placed(work: Work, id: Id, place: Point): Work {
  return { ...work, places: new Map(work.places).set(String(id), place) };
}

/** Adds a vertex at `spot`, or else near the middle vertex. `step` is the unit to which a position snaps. */
export function added(work: Work, step: number, spot?: Spot): Work {
  const count = work.problem.ids.length;
  const group = spot?.group ?? groupOf(work.problem, count >> 1);
  const position = modelOf(work.problem).geometry?.fresh(work.problem, step, group, spot);
  const problem = withVertex(work.problem, position ? { ...position, group } : {});
  const next = { ...work, problem, formerIds: new Map(work.formerIds).set(String(problem.ids[count]), null) };
  return spot?.kind === "place" ? placed(next, problem.ids[count], spot.place) : next;
}
