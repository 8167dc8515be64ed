import { InputError } from "@sfvs/core";
import { isPosition, kindOf } from "../cells/kind.js";
import { DAY } from "../cells/time-layout.js";
import { looseName, numberedNames } from "../table/columns.js";
import { Row } from "../table/row.js";
import { kindAt, sampleAt } from "../table/sample.js";
import { Scale } from "../table/scale.js";
import type { Table } from "../table/table.js";
import type { ColumnKind, ReadOptions } from "../types.js";

export type Guess = Record<string, string | true>;
type Words = readonly (readonly [string, string])[];

/** Past this many columns, names are not compared in pairs. */
const MOST_COLUMNS = 200;

const words = (list: string): Words => list.split(" ").map((pair) => pair.split("/") as [string, string]);

/** The parts in which the names of two columns differ, the surest first. A pair may stand either way round in a file. */
const SPAN_WORDS = words(
  "start/end start/stop start/finish begin/end begin/finish started/finished started/completed start/complete start/due " +
    "started/stopped checkin/checkout pickup/dropoff pickup/return arrival/departure arrive/depart arrives/departs " +
    "arr/dep arrival/leave admit/discharge admission/discharge admitted/discharged opened/closed open/close " +
    "onset/offset from/until from/till since/until from/to in/out first/last min/max lower/upper low/high left/right " +
    "beginnt/endet beginn/ende anfang/ende start/ende von/bis anreise/abreise debut/fin début/fin inicio/fin " +
    "inizio/fine desde/hasta entrada/salida begin/eind van/tot",
);
const EDGE_WORDS = words(
  "source/target src/dst src/dest src/tgt source/dest source/destination from/to origin/destination origin/dest " +
    "parent/child tail/head caller/callee importer/imported sender/receiver sender/recipient start/end u/v 1/2 a/b",
);
const RANK_WORDS = words("top/bottom before/after old/new 1/2 a/b");

export interface NamedPair {
  readonly names: readonly [string, string];
  readonly kind: ColumnKind;
}

/** The pairs of columns whose names differ just as the words of a pair do: `dep_time` and `arr_time`. */
function pairsBy(table: Table, pairs: Words): [number, number][] {
  const names = table.columns.names.slice(0, MOST_COLUMNS).map((name) => looseName(name).replace(/[-.]/g, ""));
  const found = new Map<string, [number, number]>();
  for (const [one, other] of pairs) {
    for (const [first, name] of names.entries()) {
      for (let at = name.indexOf(one); at >= 0; at = name.indexOf(one, at + 1)) {
        const second = names.indexOf(name.slice(0, at) + other + name.slice(at + one.length));
        if (second >= 0 && !/^\d+$/.test(name)) found.set(`${first} ${second}`, [first, second]);
      }
    }
  }
  return [...found.values()];
}

/** For each of the first rows, how far its second column lies beyond its first; 0 if either is unreadable. */
function differences(table: Table, indices: readonly number[]): number[] {
  const scale = new Scale({}, true, true);
  const row = new Row();
  return table.sample.map((sampled) => {
    const [from, to] = indices.map((index) => {
      try {
        return scale.read(row.set(sampled), { name: "", index }) ? { ...scale.readings } : undefined;
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    });
    // Where a cell has two readings, the row rises if it does by either.
    return from && to ? Math.max(...[to.first - from.first, to.second - from.second].filter(Number.isFinite)) : 0;
  });
}

/** The share of the first rows in which one column comes before another, among those in which they differ. */
function risingShare(table: Table, indices: readonly number[]): number {
  const differing = differences(table, indices).filter((sign) => sign !== 0);
  return differing.length === 0 ? 1 : differing.filter((sign) => sign > 0).length / differing.length;
}

/** Whether the first column rather holds the ends. Clock times wrap at midnight, so there the shorter way round tells. */
function isFalling(table: Table, indices: readonly number[], kind: ColumnKind): boolean {
  if (kind !== "clock") return risingShare(table, indices) < 0.5;
  const steps = differences(table, indices).filter((step) => step !== 0);
  const total = steps.reduce((sum, step) => sum + (((step % DAY) + DAY) % DAY), 0);
  // A guest may well stay from morning to night, so rows that all rise settle it.
  return steps.some((step) => step < 0) && total > (steps.length * DAY) / 2;
}

function sharedKind(table: Table, indices: readonly number[]): ColumnKind {
  return kindOf(indices.flatMap((index) => sampleAt(table, index)));
}

/** The pairs of columns that, by their names and values, may be a start and an end. */
export function spanPairs(table: Table): NamedPair[] {
  const { names } = table.columns;
  return pairsBy(table, SPAN_WORDS).flatMap(([first, second]) => {
    const kind = sharedKind(table, [first, second]);
    if (!isPosition(kind)) return [];
    // A guest arrives before leaving, and a train the other way round.
    const isTurned = /^(?!.*start).*(arr|in)/i.test(names[first]) && isFalling(table, [first, second], kind);
    return [{ kind, names: isTurned ? [names[second], names[first]] : [names[first], names[second]] } as const];
  });
}

/** Whether two columns of numbers are rather the ends of edges: they are whole, and recur or run both ways. */
function areVertices(table: Table, indices: readonly number[]): boolean {
  const cells = indices.flatMap((index) => sampleAt(table, index)).map(String);
  const recur = new Set(cells).size <= 0.6 * cells.length;
  return cells.every((cell) => /^\d+$/.test(cell)) && (recur || risingShare(table, indices) < 1);
}

function spansByName(table: Table): Guess | undefined {
  const pairs = spanPairs(table);
  const [dates, clocks] = ["date", "clock"].map((kind) => pairs.find((pair) => pair.kind === kind)?.names);
  if (dates && clocks) return { start: clocks[0], end: clocks[1], startDate: dates[0], endDate: dates[1] };
  const isSpan = ({ names }: NamedPair): boolean =>
    !/^from|id$|node|station/i.test(names[0]) ||
    !areVertices(
      table,
      names.map((name) => table.columns.indexOf(name)),
    );
  const pair = pairs.find(({ kind }) => kind !== "number") ?? pairs.find(isSpan);
  return pair && { start: pair.names[0], end: pair.names[1] };
}

function othersByName(table: Table): Guess | undefined {
  const { names } = table.columns;
  const isRank = (index: number): boolean =>
    /rank|place|score|^(top|bottom)/i.test(names[index]) && kindAt(table, index) === "number";
  const ranks = names.slice(0, MOST_COLUMNS).flatMap((_, index) => (isRank(index) ? [index] : []));
  const lines = pairsBy(table, RANK_WORDS).find((pair) => pair.every(isRank));
  const [edges] = pairsBy(table, EDGE_WORDS).filter((pair) => !pair.every(isRank));
  if (edges) return { source: names[edges[0]], target: names[edges[1]] };
  const [top, bottom] = lines ?? (ranks.length === 2 ? ranks : []);
  return top === undefined ? undefined : { top: names[top], bottom: names[bottom] };
}

/** Whether a column that is no id holds the numbers from 1, each once. */
function holdsRanks(table: Table, index: number): boolean {
  const places = sampleAt(table, index)
    .map(Number)
    .toSorted((a, b) => a - b);
  return (
    places.length > 2 &&
    !/id$|^(no|nr|row|weight)$/i.test(table.columns.names[index]) &&
    places.every((place, at) => place === at + 1)
  );
}

function byValues(table: Table, names: readonly string[], isNumbered: boolean): Guess | undefined {
  const kinds = names.slice(0, MOST_COLUMNS).map((_, index) => kindAt(table, index));
  const having = (isSo: (kind: ColumnKind) => boolean): number[] =>
    kinds.flatMap((kind, index) => (isSo(kind) && names[index] ? [index] : []));
  const named = (first: string, second: string, [one, other]: readonly number[]): Guess => ({
    [first]: names[one],
    [second]: names[other],
  });
  for (const times of [having((kind) => kind === "clock"), having((kind) => kind.startsWith("date"))]) {
    if (times.length === 2) return named("start", "end", risingShare(table, times) < 0.5 ? times.toReversed() : times);
  }
  const texts = having((kind) => kind === "text" || kind === "flag");
  if (texts.length === 2) {
    const [first, second] = texts.map((index) => new Set(sampleAt(table, index)));
    const shared = [...first].filter((cell) => second.has(cell)).length;
    // Without a header, one ring of edges is the likelier meaning of two lists of the same names.
    if (shared === table.sample.length && !isNumbered) return named("top", "bottom", texts);
    if (shared > 0) return named("source", "target", texts);
  }
  const numbers = having((kind) => kind === "number");
  if (!isNumbered) {
    const ranks = numbers.filter((index) => holdsRanks(table, index));
    return ranks.length === 2 ? named("top", "bottom", ranks) : undefined;
  }
  if (numbers.length < 2) return undefined;
  if (numbers[1] === 1 && areVertices(table, [0, 1]) && risingShare(table, [0, 1]) < 1)
    return named("source", "target", [0, 1]);
  const isCounter = sampleAt(table, numbers[0]).every((cell, at) => Number(cell) === at + 1);
  const pair = isCounter && numbers.length > 2 ? numbers.slice(1, 3) : numbers.slice(0, 2);
  return risingShare(table, pair) === 1 ? named("start", "end", pair) : undefined;
}

/** Whether the header is rather a row of data: it has numbers or times above others, or a name that recurs below. */
function lacksHeader(table: Table): boolean {
  const names = table.columns.names.slice(0, MOST_COLUMNS);
  const valued = names.filter((name, index) => isPosition(kindOf([name])) && isPosition(kindAt(table, index)));
  const below = new Set(table.sample.flatMap(({ cells }) => cells.slice(0, 2)));
  return (
    table.columns.line !== undefined &&
    (valued.length >= 2 || names.slice(0, 2).some((name) => name !== "" && below.has(name)))
  );
}

/** The options that name the columns which likely place a row, by their names or failing that by their values. */
export function guessPlaces(table: Table, options: ReadOptions): Guess | undefined {
  const { names, line = 0 } = table.columns;
  if (options.noHeader) return byValues(table, names, true);
  if (!lacksHeader(table)) return spansByName(table) ?? othersByName(table) ?? byValues(table, names, false);
  const whole = { ...table, sample: [{ cells: names, line }, ...table.sample] };
  const guess = byValues(whole, numberedNames(names.length), true);
  return guess && { noHeader: true, ...guess };
}
