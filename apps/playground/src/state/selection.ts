import { computed, signal } from "@preact/signals";
import type { DirectedEdge, Id } from "@sfvs/core";
import { IdIndex } from "@sfvs/core/toolkit";
import type { Frame, Spot } from "@sfvs/draw/editing";
import type { Fields } from "../models/model.js";
import { type Edge, findEdge, restricted, withEdgeFields, withoutEdge } from "../work/edits.js";
import { added, changed } from "../work/moves.js";
import { sameId, type Work } from "../work/work.js";
import type { ClassName } from "../workers/worker.js";
import { edit, editProblem, layout, problem } from "./history.js";

/** A vertex, an edge, or the class whose evidence is shown. */
export interface Selection {
  readonly id?: Id;
  readonly edge?: Edge;
  readonly graphClass?: ClassName;
}

const chosen = signal<{ selection: Selection; layout?: Work["layout"] }>({ selection: {} });
const index = computed(() => IdIndex.of(problem.value.ids));

/** A selection lasts through edits, but not into another instance. */
export const selection = computed(() => (chosen.value.layout === layout.value ? chosen.value.selection : {}));

/** The number of the selected vertex. */
export const selected = computed(() => {
  const { id } = selection.value;
  const v = id === undefined ? -1 : index.value.find(id);
  return v < 0 ? undefined : v;
});

/** The number of the selected edge, if it is one that the problem lists. */
export const selectedEdge = computed(() => {
  const { edge } = selection.value;
  const e = edge ? findEdge(problem.value, edge) : -1;
  return e < 0 ? undefined : e;
});

export function select(next: Selection): void {
  chosen.value = { selection: next, layout: layout.value };
}

export function addVertex(frame: Frame, spot?: Spot): void {
  if (edit((work) => added(work, frame.step ?? 1, spot)))
    select({ id: problem.value.ids[problem.value.ids.length - 1] });
}

export function changeSelected(fields: Fields): void {
  const v = selected.value;
  if (v !== undefined && edit((work) => changed(work, v, fields))) select({ id: problem.value.ids[v] });
}

export function changeSelectedEdge(fields: Partial<DirectedEdge>): void {
  const { edge } = selection.value;
  if (edge && editProblem((current) => withEdgeFields(current, edge, fields)))
    select({ edge: [fields.source ?? edge[0], fields.target ?? edge[1]] });
}

export function deleteSelected(): void {
  const { id, edge } = selection.value;
  if (edge) editProblem((current) => withoutEdge(current, edge));
  else if (id !== undefined && selected.value !== undefined)
    editProblem((current) => restricted(current, (other) => !sameId(other, id)));
  select({});
}
