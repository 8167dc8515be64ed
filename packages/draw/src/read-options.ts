import { type DirectedProblem, type Id, InputError, type Problem, type ProblemInput, toProblem } from "@sfvs/core";
import { capacitiesOf, IdIndex, quote } from "@sfvs/core/toolkit";
import { modelOf } from "./models/index.js";
import type { Range, SceneOptions } from "./options.js";
import { MODEL_OPTIONS, partOf, type Subject } from "./subject.js";
import { paletteOf } from "./svg/palette.js";
import { grouped } from "./svg/text.js";

const WIDTH = { least: 280, usual: 800, most: 4000 };
const MOST_GROUPS_LISTED = 30;
const IMPORTS = { vertex: ["module", "modules"], edge: ["import", "imports"] } as const;

/**
 * All of the instance, with its options checked. An editor draws while an edit is being solved, so there `lanes`,
 * `order` and `removedEdges` may name what is gone.
 *
 * @throws InputError if the instance or an option is bad.
 */
export function subjectOf(input: ProblemInput, options: SceneOptions, editable: boolean): Subject {
  const problem = toProblem(input);
  const model = modelOf(problem);
  const { width = WIDTH.usual, removed, removedEdges, highlight, cycle, sides, capacity, gap = 0, order } = options;
  if (typeof width !== "number" || !(width >= WIDTH.least && width <= WIDTH.most)) {
    throw new InputError(`width must be from ${WIDTH.least} to ${WIDTH.most}, not ${quote(width)}.`);
  }
  const unsuited = MODEL_OPTIONS.find((name) => options[name] !== undefined && !model.takes.includes(name));
  if (unsuited) throw new InputError(`${model.name} cannot be drawn with ${unsuited}.`);
  if (!Number.isFinite(gap) || gap < 0) throw new InputError(`gap must be a number from 0, not ${quote(gap)}.`);
  const lowerBound = options.lowerBound ?? undefined;
  if (lowerBound !== undefined && !Number.isFinite(lowerBound))
    throw new InputError(`lowerBound must be a number, not ${quote(lowerBound)}.`);
  const theme = oneOf("theme", options.theme, ["light", "dark", "auto"]) ?? "light";
  const status = oneOf("status", options.status, ["optimal", "feasible", "infeasible"]);
  const ids = new Ids(problem, editable);
  const solved = status !== "infeasible" && (removed !== undefined || removedEdges !== undefined);
  if (status && status !== "infeasible" && !solved)
    throw new InputError(`status is ${quote(status)}, but no solution is given in removed or removedEdges.`);
  return {
    problem,
    model,
    nouns: oneOf("subject", options.subject, ["imports"]) ? IMPORTS : { vertex: model.noun, edge: ["edge", "edges"] },
    solved,
    status,
    lowerBound,
    removed: ids.flags("removed", removed ?? []),
    removedEdges: removedEdges && edgeFlags(problem as DirectedProblem, ids, removedEdges),
    highlighted: highlight ? ids.flags("highlight.vertices", highlight.vertices) : ids.flags("cycle", cycle ?? []),
    side: sides && sideOf(problem, ids.flags("sides[0]", sides[0]), ids.flags("sides[1]", sides[1])),
    rank: order && ranksOf(problem, ids, order),
    plan: options.lanes && solved ? planOf(problem, ids, options.lanes) : undefined,
    capacity: capacity === undefined ? undefined : capacitiesOf(problem, capacity),
    gap,
    weighted: problem.weight.some((weight) => weight !== problem.weight[0]),
    allTerminals: !problem.terminal.includes(0),
    view: oneOf("view", options.view, ["model", "graph"]) ?? "model",
    axis: oneOf("axis", options.axis, ["number", "clock", "date", "datetime"]) ?? "number",
    rails: options.rails ?? ["top", "bottom"],
    width,
    theme,
    colors: paletteOf(theme),
    editable,
    keep: options.keep ?? {},
  };
}

/** @throws InputError unless `only` is absent or names a group. */
export function inGroup(subject: Subject, only: Id | undefined): Subject {
  if (only === undefined) return subject;
  const groups = "groups" in subject.problem ? subject.problem.groups : undefined;
  if (!groups) throw new InputError(`only names the group ${quote(only)}, but there are no groups.`);
  const g = groups.names.findIndex((name) => String(name) === String(only));
  if (g >= 0) return partOf(subject, new Uint8Array(groups.of.map((own) => Number(own === g))));
  const listed = groups.names.slice(0, MOST_GROUPS_LISTED).map((name) => quote(name));
  const rest = groups.names.length - listed.length;
  throw new InputError(
    `There is no group ${quote(only)}. The groups are ${listed.join(", ")}${rest > 0 ? ` and ${grouped(rest)} more` : ""}.`,
  );
}

/** @throws InputError unless `given` is absent or a stretch of the axis. */
export function inRange(subject: Subject, given: Range | undefined): Subject {
  if (given === undefined) return subject;
  if (!Array.isArray(given) || given.length !== 2 || !given.every(Number.isFinite))
    throw new InputError(`range must be two numbers, not ${Array.isArray(given) ? `[${given}]` : quote(given)}.`);
  const period = "period" in subject.problem ? subject.problem.period : undefined;
  const [from, end] = given;
  // On a circle, 22:00 to 02:00 passes midnight.
  const to = period !== undefined && end < from ? end + period : end;
  if (!(from < to)) throw new InputError(`range must end after it starts, but is from ${from} to ${end}.`);
  if (period !== undefined && to - from > period * (1 + 1e-9))
    throw new InputError(`range must be no longer than the period, ${period}, but is from ${from} to ${end}.`);
  const range: Range = [from, to];
  const flags = subject.model.within?.(subject, range);
  return { ...(flags ? partOf(subject, flags) : subject), range };
}

function oneOf<const T extends string>(name: string, value: T | undefined, choices: readonly T[]): T | undefined {
  if (value === undefined || choices.includes(value)) return value;
  throw new InputError(`${name} must be one of ${choices.join(", ")}, not ${quote(value)}.`);
}

function listed<T>(name: string, list: readonly T[], items: string): readonly T[] {
  if (Array.isArray(list)) return list;
  throw new InputError(`${name} must be a list of ${items}, not ${quote(list)}.`);
}

/** Turns the ids in options into vertices. */
class Ids {
  private index?: IdIndex;
  private readonly problem: Problem;
  /** What belongs to an earlier solution may be missing. */
  readonly lenient: boolean;

  constructor(problem: Problem, lenient: boolean) {
    this.problem = problem;
    this.lenient = lenient;
  }

  /** The vertex, or -1 if there is none and that is allowed. */
  find(name: string, id: Id, lenient = this.lenient): number {
    this.index ??= IdIndex.of(this.problem.ids);
    const v = typeof id === "string" || typeof id === "number" ? this.index.find(id) : -1;
    if (v < 0 && !lenient) throw new InputError(`${name} holds ${quote(id)}, which is not a vertex.`);
    return v;
  }

  flags(name: string, ids: readonly Id[]): Uint8Array {
    const flags = new Uint8Array(this.problem.ids.length);
    for (const id of listed(name, ids, "ids")) flags[this.find(name, id, false)] = 1;
    return flags;
  }
}

function sideOf(problem: Problem, first: Uint8Array, second: Uint8Array): Uint8Array {
  const v = first.findIndex((flag, u) => flag === second[u]);
  if (v < 0) return second;
  throw new InputError(
    `sides must hold each vertex once, but ${quote(problem.ids[v])} is in ${first[v] ? "both" : "neither"}.`,
  );
}

function ranksOf(problem: Problem, ids: Ids, order: readonly Id[]): Int32Array {
  const rank = new Int32Array(problem.ids.length);
  for (const [i, id] of listed("order", order, "ids").entries()) {
    const v = ids.find("order", id);
    if (v >= 0) rank[v] = i + 1;
  }
  return rank;
}

function planOf(problem: Problem, ids: Ids, lanes: NonNullable<SceneOptions["lanes"]>): Int32Array {
  const plan = new Int32Array(problem.ids.length);
  for (const entry of listed("lanes", lanes, "{ id, lane }")) {
    if (!Number.isInteger(entry?.lane) || entry.lane < 1 || entry.lane >= 2 ** 31)
      throw new InputError(`Each entry of lanes needs a lane, a whole number from 1, not ${quote(entry?.lane)}.`);
    const v = ids.find("lanes", entry.id);
    if (v >= 0) plan[v] = entry.lane;
  }
  return plan;
}

function edgeFlags({ ids: names, edges }: DirectedProblem, ids: Ids, pairs: readonly (readonly Id[])[]): Uint8Array {
  const wanted = new Map<number, readonly Id[]>();
  for (const pair of listed("removedEdges", pairs, "[from, to] pairs")) {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new InputError(`removedEdges must hold [from, to] pairs, not ${quote(pair)}.`);
    const [from, to] = pair.map((id) => ids.find("removedEdges", id));
    if (from >= 0 && to >= 0) wanted.set(from * names.length + to, pair);
  }
  const flags = new Uint8Array(edges.length / 2);
  for (let e = 0; e < flags.length; e++)
    flags[e] = Number(wanted.delete(edges[2 * e] * names.length + edges[2 * e + 1]));
  const [stray] = wanted.values();
  if (stray && !ids.lenient)
    throw new InputError(`removedEdges holds ${quote(stray[0])} → ${quote(stray[1])}, which is not an edge.`);
  return flags;
}
