import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { PAIRS } from "./table/header.js";
import type { Format, ReadOptions } from "./types.js";

export type Option = keyof ReadOptions;

const CHOICES: Partial<Record<Option, readonly string[]>> = {
  decimal: ["point", "comma"],
  endpoints: ["closed", "half-open"],
  dateOrder: ["dmy", "mdy"],
  remove: ["vertices", "edges"],
  wording: ["options", "flags"],
};

/** How a table is written. With `vertices`, they apply to that table as well. */
const TABLE_FORM: readonly Option[] = ["delimiter", "decimal", "sheet", "skipInvalid", "noHeader"];
/** With `vertices`, they name that table's columns. */
const ATTRIBUTE_OPTIONS: readonly Option[] = ["id", "weight", "terminal", "fixed"];
/** Those of them that name data of the edges, where edges are removed. */
const EDGE_ATTRIBUTES: readonly Option[] = ["weight", "fixed"];
const DATES: readonly Option[] = ["date", "startDate", "endDate"];
const ENDS: readonly Option[] = ["start", "end", ...DATES, "openEnds", "swapEnds", "endpoints"];
/** Those that speak for intervals or arcs. */
export const SPAN_OPTIONS: readonly Option[] = [...ENDS, "period", "capacity", "gap"];
const RANKINGS: readonly Option[] = ["top", "bottom"];
const EDGES: readonly Option[] = ["source", "target"];
const GRAPH: readonly Option[] = ["multigraph", "directed", "undirected", "vertices", "folders"];
const PLACED: readonly Option[] = ["group", "dateOrder"];
/** Those that only a table takes, or a model in another format. */
export const TABLE_OPTIONS: readonly Option[] = [
  ...TABLE_FORM,
  ...ENDS,
  "period",
  ...RANKINGS,
  ...EDGES,
  ...PLACED,
  "where",
  "between",
];
/** Those of a table with a header, whose rows may be of any kind. */
export const ANY_ROWS_OPTIONS: readonly Option[] = [
  ...TABLE_OPTIONS.filter((option) => option !== "between"),
  ...ATTRIBUTE_OPTIONS,
  "multigraph",
  "directed",
  "folders",
];
/** Those of a format whose rows are intervals. */
export const INTERVAL_ROWS_OPTIONS: readonly Option[] = [
  ...ATTRIBUTE_OPTIONS,
  "start",
  "end",
  "period",
  "endpoints",
  "swapEnds",
  "group",
  "where",
  "skipInvalid",
];

/** For each kind of input, its name in a message and the options that have no meaning for it. */
const KINDS = {
  spans: { what: "intervals or arcs", foreign: [...RANKINGS, ...EDGES, ...GRAPH] },
  rankings: { what: "two rankings", foreign: [...ENDS, "capacity", "gap", ...EDGES, ...GRAPH] },
  edges: { what: "a table of edges", foreign: [...SPAN_OPTIONS, ...RANKINGS, "group"] },
} as const;

/** Of each list, at most one may be given. */
const EXCLUSIVE: readonly (readonly Option[])[] = [
  ["terminal", "terminals"],
  ["directed", "undirected"],
  ["date", "startDate"],
  ["date", "endDate"],
  ["period", "openEnds"],
  ["period", "swapEnds"],
];

export function isGiven(options: ReadOptions, option: Option): boolean {
  const value = options[option];
  // No terminals are a choice, but no tests or groups are none.
  return Array.isArray(value) ? value.length > 0 || option === "terminals" : value !== undefined && value !== false;
}

/** The values of an option that takes one or a list. */
export function listOf(value: string | readonly string[] | undefined): readonly string[] {
  return typeof value === "string" ? [value] : (value ?? []);
}

function leavingOut(option: Option): WayOut {
  return { options: { [option]: false }, purpose: "" };
}

/** @throws InputError if one of `foreign` is given. Its ways out are to leave that one out, and any `others`. */
export function refuse(
  options: ReadOptions,
  foreign: readonly Option[],
  what: string,
  hint?: string,
  others: readonly WayOut[] = [],
): void {
  const option = foreign.find((each) => isGiven(options, each));
  if (option === undefined) return;
  throw new InputError(`An option does not apply to ${what}.`, { hint, waysOut: [leavingOut(option), ...others] });
}

/** @throws InputError for a value that an option does not take, or two options that exclude each other. */
export function checkOptions(options: ReadOptions): void {
  for (const [option, choices] of Object.entries(CHOICES)) {
    const value = options[option as Option];
    if (value === undefined || choices.includes(value as string)) continue;
    throw new InputError(`There is no such choice as ${quote(value)}.`, {
      waysOut: choices.map((choice) => ({ options: { [option]: choice }, purpose: "" })),
    });
  }
  const { folders } = options;
  if (folders !== undefined && !(Number.isInteger(folders) && folders >= 1)) {
    throw new InputError(`${quote(folders)} is not a number of folders.`, {
      waysOut: [{ options: { folders: null }, purpose: "with a whole number from 1" }],
    });
  }
  const given = (list: readonly Option[]): Option[] => list.filter((option) => isGiven(options, option));
  const placing = PAIRS.flatMap((pair) => given(pair).slice(0, 1));
  const clash = [placing, ...EXCLUSIVE.map(given)].find((list) => list.length > 1);
  if (clash) throw new InputError("Two options exclude each other.", { waysOut: clash.slice(0, 2).map(leavingOut) });
}

/** Whether the options make sense only for a table. */
export function callForTable(options: ReadOptions): boolean {
  const ofForm = (isGiven(options, "delimiter") || isGiven(options, "noHeader")) && !isGiven(options, "vertices");
  return ofForm || [...PAIRS.flat(), ...DATES].some((role) => isGiven(options, role));
}

/** @throws InputError for an option that has no meaning for this kind of table. */
export function checkOptionsApply(options: ReadOptions, kind: keyof typeof KINDS): void {
  const { what, foreign } = KINDS[kind];
  refuse(options, foreign, what);
  if (kind !== "edges") return;
  if (!isGiven(options, "where")) refuse(options, ["dateOrder"], what);
  if (options.vertices) return;
  const ofVertices = ATTRIBUTE_OPTIONS.filter((option) => !isOfEdges(option, options));
  const others: WayOut[] = [{ options: { vertices: null }, purpose: "with a table of the vertices' data" }];
  if (EDGE_ATTRIBUTES.some((option) => isGiven(options, option)) && options.directed) {
    others.push({ options: { remove: "edges" }, purpose: "to remove edges instead" });
  }
  refuse(options, ofVertices, what, undefined, others);
  if (!options.directed && options.remove !== "edges" && !isGiven(options, "where")) refuse(options, ["decimal"], what);
}

function isOfEdges(option: Option, { remove }: ReadOptions): boolean {
  return remove === "edges" && EDGE_ATTRIBUTES.includes(option);
}

/** @throws InputError for an option about how a file is written that fits neither the input nor a table of vertices. */
export function checkFormOptions(options: ReadOptions, formats: readonly Format[]): void {
  const what = `the format ${[...new Set(formats)].join(" or ")}`;
  if (!formats.includes("csv")) refuse(options, ["delimiter"], what);
  if (!formats.includes("xlsx")) refuse(options, ["sheet"], what);
  if (formats.every((format) => format === "xlsx")) refuse(options, ["encoding"], what);
}

function without(options: ReadOptions, dropped: readonly Option[]): ReadOptions {
  return { ...options, ...Object.fromEntries(dropped.map((option) => [option, undefined])) };
}

/** The options for a graph itself, without those that are meant for its table of vertices. */
export function graphOptions(options: ReadOptions): ReadOptions {
  if (options.vertices === undefined) return options;
  return without(options, [...ATTRIBUTE_OPTIONS.filter((option) => !isOfEdges(option, options)), ...TABLE_FORM]);
}

/** The options for a table of vertices, without those that are meant for the edges. */
export function vertexTableOptions(options: ReadOptions): ReadOptions {
  return without(options, ["where", "keepRows", ...EDGE_ATTRIBUTES.filter((option) => isOfEdges(option, options))]);
}
