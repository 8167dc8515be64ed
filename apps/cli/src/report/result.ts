import type { DirectedProblem, Id, InfeasibleResult, Result, SolvedResult } from "@sfvs/core";
import { positionsOf } from "@sfvs/core/toolkit";
import type { Reading } from "@sfvs/io";
import type { Goal } from "../calls/solve.js";
import type { Choice } from "../choice.js";
import type { Flags } from "../flags/types.js";
import { nounsOf } from "./nouns.js";
import { isAboutOverlap, otherRule, ruleInWords } from "./rule.js";
import { counted, cycleText, edgeList, figure, idList, printable, shortened, table } from "./text.js";

export interface Answered<R extends Result = Result> {
  readonly goal: Goal;
  readonly result: R;
  readonly reading: Reading;
  readonly choice: Choice;
  readonly flags: Flags;
}

const SHOWN_ROWS = 20;
/** The imports to cut are a list of things to do, and have no rows of their own to be written to a file. */
const SHOWN_IMPORTS = 500;

/** The answer for a person. */
export function describeResult(answered: Answered): string[] {
  const { goal, result, reading, choice, flags } = answered;
  if (result.status === "infeasible") return describeInfeasible({ ...answered, result });
  const removed = positionsOf(choice.kept, 0);
  const rule =
    goal === "solve" ? printable(ruleInWords(reading, result.capacity, flags)) : "no path joins two terminals";
  const other = goal === "solve" ? otherRule(reading, flags) : undefined;
  const { problem } = reading;
  if (removed.length === 0) {
    const hint = problem.kind === "interval" && other ? ` ${other}` : "";
    return [`Remove nothing: ${rule}.${hint}`, ...describeLanes(result, flags)];
  }
  const ofEdges = choice.of === "edges" && problem.kind === "directed";
  const most = ofEdges && reading.subject === "imports" ? SHOWN_IMPORTS : SHOWN_ROWS;
  const shown = Array.from(removed.subarray(0, most));
  return [
    headline({ ...answered, result }, removed.length),
    ...(ofEdges ? edgeLines(shown, problem, answered) : vertexLines(shown, answered)),
    ...(removed.length > most
      ? [`  and ${figure(removed.length - most)} more: --removed OUT or --json lists them all`]
      : []),
    `Then ${rule}.${other ? ` ${other}` : ""}`,
    ...describeLanes(result, flags),
    describeProof(result),
  ];
}

/** Whether the edges stand for imports, and weigh their number. */
function countsImports({ reading, choice, flags }: Answered): boolean {
  return reading.subject === "imports" && choice.of === "edges" && flags.weight === undefined;
}

function headline(answered: Answered<SolvedResult>, count: number): string {
  const { result, reading, choice, flags } = answered;
  const { vertex, edge } = nounsOf(reading, flags);
  const share = `${figure(count)} of ${counted(choice.kept.length, ...(choice.of === "edges" ? edge : vertex))}`;
  if (!countsImports(answered)) return `Remove ${share}, with a total weight of ${figure(result.weight)}:`;
  if (flags.folders !== undefined) return `Cut ${share} between folders, ${counted(result.weight, "import")} in all:`;
  return `Cut ${share}${result.weight === count ? "" : `, made in ${figure(result.weight)} places`}:`;
}

function vertexLines(shown: readonly number[], { reading: { problem, rows }, result }: Answered): string[] {
  const own = "edges" in problem ? undefined : rows;
  const { reasons } = result;
  const why = isAboutOverlap(problem, result.capacity) ? "overlaps" : "closes a cycle with";
  return table([
    ["id", "weight", ...(own ? ["line", "row"] : []), ...(reasons ? [why] : [])],
    ...shown.map((v, at) => [
      shortened(String(problem.ids[v])),
      figure(problem.weight[v]),
      ...(own ? [String(own.lineOf(v)), shortened(own.textOf(v))] : []),
      ...(reasons
        ? [idList(reasons[at].with) || (problem.weight[v] < 0 ? "nothing: its weight is below 0" : "itself")]
        : []),
    ]),
  ]);
}

function edgeLines(
  shown: readonly number[],
  { ids, edges, edgeWeight }: DirectedProblem,
  answered: Answered,
): string[] {
  const { reading, result, flags } = answered;
  // The top folder is ".", which would pass for a full stop.
  const nameOf = (id: Id): string => (flags.folders === undefined ? String(id) : String(id).replace(/\/?$/, "/"));
  const endsOf = (e: number): string[] => [nameOf(ids[edges[2 * e]]), nameOf(ids[edges[2 * e + 1]])];
  const cycleAt = (at: number): string[] => {
    // It leads from the edge's head back to its tail.
    const path = result.reasons?.[at].with.map(nameOf);
    if (!path) return [];
    return [path.length === 0 ? "none: its weight is below 0" : cycleText([...path.slice(-1), ...path.slice(0, -1)])];
  };
  if (countsImports(answered)) {
    return shown.flatMap((e, at) => [
      `  ${printable(endsOf(e).join(" imports "))}${edgeWeight[e] === 1 ? "" : ` (${figure(edgeWeight[e])} times)`}`,
      ...cycleAt(at).map((cycle) => `    cycle: ${cycle}`),
    ]);
  }
  const rows = reading.edgeRows;
  return table([
    ["from", "to", "weight", ...(rows ? ["line"] : []), ...(result.reasons ? ["cycle"] : [])],
    ...shown.map((e, at) => [
      ...endsOf(e).map((id) => shortened(id)),
      figure(edgeWeight[e]),
      ...(rows ? [String(rows.lineOf(e))] : []),
      ...cycleAt(at),
    ]),
  ]);
}

function describeLanes({ lanes }: SolvedResult, { kept }: Flags): string[] {
  if (lanes === undefined) return [];
  const places = counted(
    lanes.reduce((most, { lane }) => Math.max(most, lane), 0),
    "place",
  );
  return [`The rest fit in ${places}.${kept === undefined ? " --kept OUT or --json gives the place of each." : ""}`];
}

function describeProof({ status, weight, lowerBound, solvers }: SolvedResult): string {
  const by = solvers.length === 0 ? "" : ` (${solvers.length === 1 ? "solver" : "solvers"}: ${solvers.join(", ")})`;
  if (status === "optimal") return `This is optimal: no lighter set exists${by}.`;
  const gap =
    lowerBound > 0 ? `, so this one is at most ${Math.ceil(1000 * (weight / lowerBound - 1)) / 10}% heavier` : "";
  return `This is not proved optimal. No set is lighter than ${figure(lowerBound)}${gap}${by}.`;
}

function describeInfeasible({ goal, result, reading, flags }: Answered<InfeasibleResult>): string[] {
  const { cycle } = result;
  const { problem } = reading;
  if (goal === "multiway-cut") {
    return [
      `No solution: this path joins two terminals, and nothing on it may be removed: ${idList(cycle)}.`,
      "--deletable-terminals lets terminals that are not fixed be removed.",
    ];
  }
  const nouns = nounsOf(reading, flags);
  const [, many] = flags.remove === "edges" ? nouns.edge : nouns.vertex;
  if (isAboutOverlap(problem, result.capacity)) {
    return [
      `No solution: these fixed ${many} overlap, and are one too many: ${idList(cycle)}.`,
      "Let one of them be removed, or pass a larger --capacity.",
    ];
  }
  const listed = problem.kind === "directed" ? cycleText(cycle) : idList(cycle);
  return [
    `No solution: fixed ${many} alone close a cycle through a terminal: ${listed}.`,
    "Let one of them be removed.",
  ];
}

/** A sentence, if the set found weighs more than `most`. */
export function overweight(result: Result, most = Infinity): string | undefined {
  if (result.status === "infeasible" || result.weight <= most) return undefined;
  const limit = `--max-weight ${most}`;
  return result.lowerBound > most
    ? `The set weighs ${figure(result.weight)}, and none is within ${limit}.`
    : `The best set found weighs ${figure(result.weight)}, which is over ${limit}. A longer search may find one within it.`;
}

/** The answer on one line, for a batch. */
export function resultLine(result: Result): string {
  if (result.status === "infeasible") return `infeasible, because of ${idList(result.cycle)}`;
  const bound = result.status === "optimal" ? "" : ` (at least ${figure(result.lowerBound)})`;
  const removed = result.removedEdges ? edgeList(result.removedEdges) : idList(result.removed);
  return `${result.status}, weight ${figure(result.weight)}${bound}, remove ${removed || "nothing"}`;
}
