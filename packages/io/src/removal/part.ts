// A file of the removed rows, vertices or edges is an instance itself, and is read as one.
import { type Id, InputError, type ModelProblem } from "@sfvs/core";
import { isModelProblem, positionColumns } from "@sfvs/core/toolkit";
import { descriptorOf } from "../formats/index.js";
import { read } from "../open.js";
import type { Reading, ReadOptions } from "../types.js";
import { untold, verticesInComments, verticesOfIncident, verticesOfInduced } from "./ends.js";
import { type Names, SAME_OPTIONS } from "./names.js";
import type { Removal } from "./read-removal.js";

/** Options that the whole table settled, and that a few of its rows may leave open. */
const CONVENTIONS = ["dateOrder", "decimal"];

/** @throws InputError if the bytes are no part of the problem. */
export async function removalInPart(
  bytes: Uint8Array,
  lines: readonly string[],
  names: Names,
  options: ReadOptions,
): Promise<Removal> {
  const { name, signal, remove } = options;
  const byEdges = remove === "edges";
  const ofRows = { ...options, terminals: undefined, vertices: undefined, keepRows: false };
  const asEdgeList = /^# (?:no edges|Directed graph|removed vertex )/m.test(lines.join("\n"))
    ? [{ signal, format: "edges" } as const]
    : [];
  // Rows are as the input has them. Anything else was written from the problem, which had the options applied.
  const attempts: ReadOptions[] = [
    ...(byEdges ? [] : asEdgeList),
    ofRows,
    { ...ofRows, format: undefined, sheet: undefined },
    { name, signal, directed: byEdges },
    ...(byEdges ? [{ signal, directed: true, format: "edges" } as const] : [{ signal, period: periodOf(names) }]),
  ];
  let failure: { error: InputError; wasRead: boolean } | undefined;
  for (const attempt of attempts) {
    let part: Reading | undefined;
    try {
      part = await read(bytes, attempt);
      return byEdges ? edgesIn(part, names) : { removed: verticesIn(part, lines, names, options) };
    } catch (error) {
      if (!(error instanceof InputError) || signal?.aborted) throw error;
      if (!failure || (part && !failure.wasRead)) failure = { error, wasRead: part !== undefined };
      for (const { options: more } of error.waysOut) {
        const settles = Object.keys(more).every(
          (option) => CONVENTIONS.includes(option) && !(attempt as Record<string, unknown>)[option],
        );
        if (settles) attempts.push({ ...attempt, ...more });
      }
    }
  }
  throw failure?.error;
}

function periodOf({ problem }: Names): number | undefined {
  return "period" in problem ? problem.period : undefined;
}

function edgesIn({ problem }: Reading, names: Names): Removal {
  if (!("edges" in problem)) throw new InputError("The file lists no edges.");
  const { ids, edges } = problem;
  const removedEdges = Array.from({ length: edges.length / 2 }, (_, e) =>
    names.edge([ids[edges[2 * e]], ids[edges[2 * e + 1]]]),
  );
  return { removed: [], removedEdges };
}

function verticesIn(
  { problem: part, format, how }: Reading,
  lines: readonly string[],
  names: Names,
  options: ReadOptions,
): Id[] {
  const { problem } = names;
  const { table, batch } = descriptorOf(format);
  if (batch && format !== "jsonl")
    throw new InputError(`The format ${format} has no ids, so it does not tell which vertices are removed.`, {
      hint: "Give the result, or an id per line.",
    });
  if ("edges" in part && format === "edges") return verticesOfInduced(part, verticesInComments(lines, names), names);
  if ("edges" in part && table) {
    // A table that was written from a graph of another format has lost the vertices without an edge.
    if (part.edges.length === 0 && !descriptorOf(options.format ?? "edges").table) throw untold(names);
    return verticesOfIncident(part, names);
  }
  const isNumbered = how.some(([label, value]) => label === "id" && value === "row number");
  if (isNumbered && isModelProblem(part) && isModelProblem(problem)) return equalRows(part, problem);
  return Array.from(part.ids, (id) => names.vertex(id));
}

/** Rows without an id are known by what they hold. Two that hold the same are alike to any solution. */
function equalRows(part: ModelProblem, whole: ModelProblem): Id[] {
  const waiting = new Map<string, number[]>();
  const [partKey, wholeKey] = [keysOf(part), keysOf(whole)];
  for (let row = part.ids.length - 1; row >= 0; row--) {
    const key = partKey(row);
    if (!waiting.get(key)?.push(row)) waiting.set(key, [row]);
  }
  const ids: (Id | undefined)[] = Array.from(part.ids, () => undefined);
  // Of rows that are alike but for their flags, those with the same flags go first.
  for (const isStrict of [true, false]) {
    const taken = new Set(ids);
    for (let v = 0; v < whole.ids.length && taken.has(undefined); v++) {
      const rows = taken.has(whole.ids[v]) ? undefined : waiting.get(wholeKey(v));
      const at =
        rows?.findLastIndex(
          (row) => !isStrict || (part.terminal[row] === whole.terminal[v] && part.fixed[row] === whole.fixed[v]),
        ) ?? -1;
      if (rows && at >= 0) ids[rows.splice(at, 1)[0]] = whole.ids[v];
    }
  }
  const unknown = ids.indexOf(undefined);
  if (unknown >= 0)
    throw new InputError(`Row ${unknown + 1} is not among the rows of the instance.`, { hint: SAME_OPTIONS });
  return ids as Id[];
}

function keysOf(problem: ModelProblem): (v: number) => string {
  const [first, second] = Object.values(positionColumns(problem));
  const { weight, groups } = problem;
  return (v) => `${first[v]} ${second[v]} ${weight[v]} ${groups?.names[groups.of[v]] ?? ""}`;
}
