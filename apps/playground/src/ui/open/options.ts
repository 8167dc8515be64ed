import type { Problem } from "@sfvs/core";
import type { ReadOptions } from "@sfvs/io";

export type Name = Exclude<keyof ReadOptions, "name" | "keepRows" | "wording" | "signal">;

export interface Option {
  readonly label: string;
  /** Default: free text. */
  readonly control?: "column" | "test" | "switch" | "format" | "ids" | "file" | "count";
  /** By value, in words. For a column, those beside the columns. */
  readonly choices?: Readonly<Record<string, string>>;
  /** What holds without the option, or an example of its text. */
  readonly empty?: string;
}

/** Each option of reading, in the order of the form. */
export const OPTIONS: { readonly [name in Name]-?: Option } = {
  start: { label: "Start", control: "column" },
  end: { label: "End", control: "column" },
  top: { label: "First position", control: "column" },
  bottom: { label: "Second position", control: "column" },
  source: { label: "From", control: "column" },
  target: { label: "To", control: "column" },
  period: { label: "Period", empty: "24h, 7d or a number" },
  id: { label: "Id", control: "column", choices: { row: "The row's number" }, empty: "Automatic" },
  group: { label: "Group", control: "column" },
  weight: { label: "Weight", control: "column", choices: { length: "Its length" }, empty: "1 each" },
  capacity: { label: "Capacity", empty: "2, or a column" },
  gap: { label: "Gap after each", empty: "30m, or 5" },
  remove: { label: "Remove", choices: { vertices: "Vertices", edges: "Edges" } },
  folders: { label: "Join folders at depth", control: "count" },
  terminal: { label: "Terminal", control: "test", empty: "Every row" },
  fixed: { label: "Fixed", control: "test", empty: "No row" },
  where: { label: "Only the rows where", control: "test", empty: "All rows" },
  date: { label: "Date", control: "column" },
  startDate: { label: "Start date", control: "column" },
  endDate: { label: "End date", control: "column" },
  between: { label: "Between the dates", empty: "2026-01-01,2026-06-30" },
  endpoints: { label: "Rows that only touch", choices: { closed: "Overlap", "half-open": "Do not overlap" } },
  format: { label: "Format", control: "format" },
  dateOrder: { label: "Date order", choices: { dmy: "Day first", mdy: "Month first" } },
  decimal: { label: "Decimal mark", choices: { point: "Point", comma: "Comma" } },
  delimiter: { label: "Delimiter" },
  sheet: { label: "Sheet" },
  encoding: { label: "Encoding", empty: "windows-1252" },
  terminals: { label: "Terminals by id", control: "ids", empty: "a,b,c" },
  vertices: { label: "Table of vertices", control: "file" },
  noHeader: { label: "The first row is data", control: "switch" },
  skipInvalid: { label: "Skip invalid rows", control: "switch" },
  openEnds: { label: "Empty ends last for ever", control: "switch" },
  swapEnds: { label: "Swap reversed ends", control: "switch" },
  directed: { label: "Edges have a direction", control: "switch" },
  undirected: { label: "Ignore direction", control: "switch" },
  multigraph: { label: "Keep repeated edges", control: "switch" },
};

export const NAMES = Object.keys(OPTIONS) as Name[];

interface Form {
  /** What the rows of a table are. */
  readonly label: string;
  /** What is then asked, for one who has not read the manual. */
  readonly note: string;
  /** The options that are always on show, and those under "More options". */
  readonly main: readonly Name[];
  readonly more: readonly Name[];
  /** The options that make a table read as this. */
  readonly sets?: ReadOptions;
}

const COSTS = "The weight is the cost of removal, and what is fixed is never removed.";
const OVERLAPS = `Wherever a terminal is kept, no more rows of its group may overlap than the capacity. ${COSTS}`;
const CYCLES = `No cycle may pass through a terminal. ${COSTS}`;
const OF_ROWS = ["id", "group", "weight", "terminal", "fixed"] as const;
const DATES = ["date", "startDate", "endDate"] as const;
const OF_GRAPHS = ["weight", "terminal", "fixed", "terminals", "vertices"] as const;

export const FORMS: { readonly [kind in Problem["kind"]]: Form } = {
  interval: {
    label: "Intervals",
    note: OVERLAPS,
    main: ["start", "end", ...OF_ROWS, "capacity", "gap"],
    more: [...DATES, "endpoints", "openEnds", "swapEnds"],
  },
  "circular-arc": {
    label: "Arcs on a circle",
    note: `The rows come round again after the period. ${OVERLAPS}`,
    main: ["start", "end", "period", ...OF_ROWS, "capacity", "gap"],
    more: [...DATES, "endpoints"],
  },
  permutation: {
    label: "Two rankings",
    note: `Two rows are joined where the rankings disagree about them. ${CYCLES}`,
    main: ["top", "bottom", ...OF_ROWS],
    more: [],
  },
  "circular-permutation": {
    label: "Repeating trips",
    note: `Trips leave at the first position and arrive at the second. Two are joined where one overtakes the other. ${CYCLES}`,
    main: ["top", "bottom", "period", ...OF_ROWS],
    more: [],
  },
  graph: {
    label: "Edges",
    note: CYCLES,
    main: ["source", "target", "directed", ...OF_GRAPHS],
    more: ["id", "undirected", "multigraph", "folders"],
  },
  directed: {
    label: "Directed edges",
    note: CYCLES,
    main: ["source", "target", "directed", "remove", "folders", ...OF_GRAPHS],
    more: ["id", "undirected"],
    sets: { directed: true, undirected: undefined },
  },
};

const OF_A_FORM = new Set(Object.values(FORMS).flatMap(({ main, more }) => [...main, ...more]));

/** Whether an option is about the file, and not about what its rows are. */
export const suitsAnyForm = (name: Name): boolean => !OF_A_FORM.has(name) || name === "terminals";

/** The options that turn a table that is read as `from` into `to`. The two columns that place a row carry over. */
export function turned(from: Form, to: Form, columnOf: (name: Name) => string | undefined): ReadOptions {
  const kept = [...to.main, ...to.more];
  const dropped = [...from.main, ...from.more].filter((name) => !kept.includes(name) || name === "directed");
  return {
    ...Object.fromEntries(dropped.map((name) => [name, undefined])),
    ...Object.fromEntries([0, 1].map((at) => [to.main[at], columnOf(from.main[at])])),
    ...to.sets,
  };
}
