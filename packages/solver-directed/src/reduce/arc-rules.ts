import type { Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE, type Piece } from "@sfvs/search";
import { strongComponents } from "../components.js";
import { type Digraph, hasPlainArc, IN, OUT } from "../digraph.js";
import type { Workspace } from "./workspace.js";

/**
 * Deletes the arcs of `piece`, a copy of part of `space`, that are on no forbidden cycle. With rivals out of the way this
 * covers the rule PIE of Lin and Jou (2000). @returns Whether there were any.
 */
export function* dropIdleArcs(space: Workspace, piece: Piece<Digraph>, meter: Meter): Steps<boolean> {
  const { component, forbidden } = yield* strongComponents(piece.network, meter);
  return yield* editArcs(
    space,
    piece,
    meter,
    (tail, arc) => component[tail] !== component[arc >> 1] || !forbidden[component[tail]],
    (end) => space.unlink(end),
  );
}

/** Marks the plain arcs of `piece` whose cycles are all forbidden anyway. @returns Whether there were any. */
export function* markArcs(space: Workspace, piece: Piece<Digraph>, meter: Meter): Steps<boolean> {
  if (!hasPlainArc(piece.network)) return false;
  const { component } = yield* strongComponents(piece.network, meter, { plainOnly: true });
  return yield* editArcs(
    space,
    piece,
    meter,
    (tail, arc) => (arc & 1) === 0 && component[tail] !== component[arc >> 1],
    (end) => {
      space.graph.mark(end);
      space.touch(space.graph.arc[end] >> 1);
      space.touch(space.graph.arc[end ^ 1] >> 1);
    },
  );
}

function* editArcs(
  { graph }: Workspace,
  { network, vertices }: Piece<Digraph>,
  meter: Meter,
  isChosen: (tail: number, arc: number) => boolean,
  edit: (end: number) => void,
): Steps<boolean> {
  const { offsets, arcs } = network;
  let changed = false;
  for (let v = 0; v < vertices.length; v++) {
    for (let at = offsets[3 * v + OUT]; at < offsets[3 * v + OUT + 1]; at++) {
      const end = isChosen(v, arcs[at]) ? graph.find(vertices[v], OUT, vertices[arcs[at] >> 1]) : NONE;
      if (end !== NONE) edit(end);
      changed ||= end !== NONE;
      if (meter.spend(end === NONE ? 1 : 8)) yield;
    }
  }
  return changed;
}

/**
 * Deletes each arc out of `v` whose forbidden cycles all have a forbidden shortcut: the rule DOME of Lin and Jou, with
 * marks. @returns Whether there were any.
 */
export function dropShortcutArcs(space: Workspace, v: number): boolean {
  const { first, next } = space.graph;
  let changed = false;
  for (let end = first[3 * v + OUT], following = NONE; end !== NONE; end = following) {
    following = next[end];
    if (!isSkipped(space, end, IN) && !isSkipped(space, end ^ 1, OUT)) continue;
    space.unlink(end);
    changed = true;
  }
  return changed;
}

/** Whether every vertex in list `kind` of the owner of `end` is joined to the far vertex directly. */
function isSkipped(space: Workspace, end: number, kind: number): boolean {
  const { graph } = space;
  const { first, next, arc } = graph;
  const far = arc[end] >> 1;
  for (let before = first[3 * (arc[end ^ 1] >> 1) + kind]; before !== NONE; before = next[before]) {
    const u = arc[before] >> 1;
    space.work += 4;
    if (u === far) continue;
    const direct = graph.find(far, kind, u);
    if (direct === NONE ? !graph.areRivals(u, far) : (arc[before] | arc[end]) & ~arc[direct] & 1) return false;
  }
  return true;
}
