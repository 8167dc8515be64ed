// A plan gives each kept interval a place. The command reads one back, perhaps edited, and checks it.
import { type Id, InputError, type IntervalProblem, type Problem, type Result } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";
import { type ReadOptions, read } from "@sfvs/io";
import { verify } from "@sfvs/solve";

type Lanes = NonNullable<Result["lanes"]>;

function intervalsOf(problem: Problem): IntervalProblem {
  if (problem.kind === "interval") return problem;
  throw new InputError("Only intervals on a line can be given lanes.", {
    waysOut: [{ options: { lanes: false }, purpose: "" }],
  });
}

/**
 * Reads the kept rows, with their places in `column`. All other rows of the instance count as removed.
 * @throws InputError for a row that the instance lacks, or whose times are not those of the instance.
 */
export async function readPlan(
  bytes: Uint8Array,
  column: string,
  instance: Problem,
  options: ReadOptions,
): Promise<{ removed: Id[]; lanes: Lanes }> {
  const whole = intervalsOf(instance);
  const file = options.name;
  const asPlan = { ...options, keepRows: true, group: column, capacity: undefined, terminals: undefined };
  const { problem, rows } = await read(bytes, asPlan);
  const plan = intervalsOf(problem);
  const index = IdIndex.of(whole.ids);
  const placeOf = new Int32Array(whole.ids.length);
  for (let row = 0; row < plan.ids.length; row++) {
    const v = index.find(plan.ids[row]);
    if (v < 0 || whole.start[v] !== plan.start[row] || whole.end[v] !== plan.end[row]) {
      throw new InputError(`No row of the instance has the id ${quote(plan.ids[row])} and the times of this one.`, {
        file,
        line: rows?.lineOf(row),
        waysOut: [{ options: { id: null }, purpose: "to match the rows by a column that names them" }],
      });
    }
    placeOf[v] = 1 + (plan.groups?.of[row] ?? 0);
  }
  const ids = Array.from(whole.ids);
  return {
    removed: ids.filter((_, v) => placeOf[v] === 0),
    lanes: ids.flatMap((id, v) => (placeOf[v] === 0 ? [] : [{ id, lane: placeOf[v] }])),
  };
}

/** Two kept rows of one place and group that meet, if there are any. @throws InputError if a kept row has no place. */
export function clashIn(
  problem: Problem,
  removed: readonly Id[],
  lanes: Lanes,
  gap: number | undefined,
): Id[] | undefined {
  const intervals = intervalsOf(problem);
  const { ids, groups } = intervals;
  const index = IdIndex.of(ids);
  const numbers = new Map<string, number>();
  const of = new Int32Array(ids.length).fill(-1);
  for (const id of removed) of[index.find(id)] = 0;
  for (const { id, lane } of lanes) {
    const v = index.find(id);
    if (v < 0) throw new InputError(`The solution gives a place to ${quote(id)}, but no row has that id.`);
    const place = `${groups?.of[v]} ${lane}`;
    if (!numbers.has(place)) numbers.set(place, numbers.size);
    of[v] = numbers.get(place) as number;
  }
  const homeless = of.indexOf(-1);
  if (homeless >= 0) throw new InputError(`The solution keeps ${quote(ids[homeless])}, but gives it no place.`);
  if (numbers.size === 0) return undefined;
  // A place is a group of capacity 1, in which every row is a terminal.
  const terminal = new Uint8Array(ids.length).fill(1);
  const byPlace = { ...intervals, terminal, groups: { of, names: [...numbers.keys()] } };
  return verify(byPlace as Problem, removed, { capacity: 1, gap }).cycle;
}
