import { InputError } from "@sfvs/core";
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
const TABLE_FORM: readonly Option[] = ["delimiter", "decimal", "sheet", "skipInvalid"];
/** With `vertices`, they name that table's columns. */
export const ATTRIBUTE_OPTIONS: readonly Option[] = ["id", "weight", "terminal", "fixed"];
const SPANS: readonly Option[] = ["start", "end", "period"];
const RANKINGS: readonly Option[] = ["top", "bottom"];
const EDGES: readonly Option[] = ["source", "target"];
const GRAPH: readonly Option[] = ["multigraph", "undirected", "vertices"];
const PLACED: readonly Option[] = ["group", "dateOrder"];
export const TABLE_OPTIONS: readonly Option[] = [
  ...TABLE_FORM,
  ...SPANS,
  "endpoints",
  ...RANKINGS,
  ...EDGES,
  ...PLACED,
];

/** For each kind of input, its name in a message and the options that have no meaning for it. */
const KINDS = {
  spans: { what: "intervals or arcs", foreign: [...RANKINGS, ...EDGES, ...GRAPH] },
  rankings: { what: "two rankings", foreign: [...SPANS, "endpoints", ...EDGES, ...GRAPH] },
  edges: { what: "a table of edges", foreign: [...SPANS, "endpoints", ...RANKINGS, ...PLACED] },
} as const;

export function isGiven(options: ReadOptions, option: Option): boolean {
  return options[option] !== undefined && options[option] !== false;
}

/** The values of an option that takes one or a list. */
export function listOf(value: string | readonly string[] | undefined): readonly string[] {
  return typeof value === "string" ? [value] : (value ?? []);
}

/** @throws InputError if one of `foreign` is given. */
export function refuse(options: ReadOptions, foreign: readonly Option[], what: string, hint?: string): void {
  const option = foreign.find((each) => isGiven(options, each));
  if (option !== undefined) throw new InputError(`${flagOf(option)} does not apply to ${what}.`, { hint });
}

function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** @throws InputError for a value that an option does not take, or two options that exclude each other. */
export function checkOptions(options: ReadOptions): void {
  for (const [option, choices] of Object.entries(CHOICES)) {
    const value = options[option as Option];
    if (value === undefined || choices.includes(value as string)) continue;
    throw new InputError(`${flagOf(option)} cannot be ${quote(value)}.`, { hint: `It takes ${choices.join(", ")}.` });
  }
  const placing = PAIRS.flatMap((pair) => pair.find((role) => isGiven(options, role)) ?? []);
  const [first, second] =
    placing.length > 1 ? placing : ["terminal", "terminals"].filter((each) => isGiven(options, each as Option));
  if (second !== undefined) throw new InputError(`--${first} and --${second} exclude each other.`);
}

/** Whether the options make sense only for a table. */
export function callForTable(options: ReadOptions): boolean {
  const ofForm = isGiven(options, "delimiter") && !isGiven(options, "vertices");
  return ofForm || PAIRS.flat().some((role) => isGiven(options, role));
}

/** @throws InputError for an option that has no meaning for this kind of table. */
export function checkOptionsApply(options: ReadOptions, kind: keyof typeof KINDS): void {
  const { what, foreign } = KINDS[kind];
  refuse(options, foreign, what);
  if (kind !== "edges" || options.vertices) return;
  refuse(
    options,
    [...ATTRIBUTE_OPTIONS, "decimal"],
    what,
    "Vertices get their weights and flags from a second table, with --vertices.",
  );
}

/** @throws InputError for an option about how a file is written that fits neither the input nor a table of vertices. */
export function checkFormOptions(options: ReadOptions, formats: readonly Format[]): void {
  const what = `the format ${[...new Set(formats)].join(" or ")}`;
  if (!formats.includes("csv")) refuse(options, ["delimiter"], what);
  if (!formats.includes("xlsx")) refuse(options, ["sheet"], what);
  if (formats.every((format) => format === "xlsx")) refuse(options, ["encoding"], what);
}

export function isTableFormat(format: Format): format is "csv" | "xlsx" | "bed" {
  return format === "csv" || format === "xlsx" || format === "bed";
}

/** The options for a graph itself, without those that are meant for its table of vertices. */
export function graphOptions(options: ReadOptions): ReadOptions {
  if (options.vertices === undefined) return options;
  const foreign = [...ATTRIBUTE_OPTIONS, ...TABLE_FORM];
  return { ...options, ...Object.fromEntries(foreign.map((option) => [option, undefined])) };
}
