import type { ReadOptions } from "../types.js";
import { adjlist } from "./adjlist/format.js";
import { bed } from "./bed/format.js";
import { csv } from "./csv/format.js";
import type { Descriptor } from "./descriptor.js";
import { dimacs } from "./dimacs/format.js";
import { dot } from "./dot/format.js";
import { edges } from "./edges/format.js";
import { gexf } from "./gexf/format.js";
import { gff } from "./gff/format.js";
import { gml } from "./gml/format.js";
import { graph6, sparse6 } from "./graph6/format.js";
import { graphml } from "./graphml/format.js";
import { ics } from "./ics/format.js";
import { json, jsonl } from "./json/format.js";
import { matrix } from "./matrix/format.js";
import { metis } from "./metis/format.js";
import { mtx } from "./mtx/format.js";
import { pajek } from "./pajek/format.js";
import { sif } from "./sif/format.js";
import { xlsx } from "./xlsx/format.js";

/** The one list of formats. A new one goes at its end. */
const LIST = [
  json,
  jsonl,
  csv,
  xlsx,
  bed,
  edges,
  graph6,
  sparse6,
  graphml,
  gexf,
  gml,
  dot,
  dimacs,
  metis,
  mtx,
  pajek,
  matrix,
  adjlist,
  sif,
  gff,
  ics,
] as const;

function namesOf<List extends readonly { name: string }[]>(list: List) {
  return list.map(({ name }) => name) as { [At in keyof List]: List[At]["name"] };
}

/** The formats that can be read. */
export const FORMATS = namesOf(LIST);

export type Format = (typeof FORMATS)[number];

export const DESCRIPTORS: readonly Descriptor<Format>[] = LIST;

export function descriptorOf(format: Format): Descriptor<Format> {
  return DESCRIPTORS[FORMATS.indexOf(format)];
}

/** The last ending of a file's name, in lower case, without its dot and any `.gz`. */
export function endingOf(name = ""): string {
  return /\.([a-z0-9]+)$/.exec(name.toLowerCase().replace(/\.b?gz$/, ""))?.[1] ?? "";
}

/** The format that a file's name stands for, if any. `.graph` and `.txt` stand for several, and so for none. */
export function formatOfName(name: string | undefined): Format | undefined {
  const ending = endingOf(name);
  return DESCRIPTORS.find(({ endings }) => endings.includes(ending))?.name;
}

/** What help texts, manuals and forms need to know of a format. */
export interface FormatInfo {
  readonly name: Format;
  /** As a sentence calls it: `GraphML`, `an edge list`. */
  readonly title: string;
  /** In lower case and without a dot, the usual one first. */
  readonly endings: readonly string[];
  /** The options of reading that may apply to it, beyond those that apply to every input. */
  readonly options: readonly (keyof ReadOptions)[];
  /** Whether it has columns and rows. */
  readonly table: boolean;
  readonly writable: boolean;
  /** Whether it holds an instance on each line. */
  readonly batch: boolean;
}

/** The formats, in the order of {@link FORMATS}. */
export const FORMAT_LIST: readonly FormatInfo[] = DESCRIPTORS.map(
  ({ name, title, endings, options, table, write, batch }) => ({
    name,
    title,
    endings,
    options,
    table: table !== undefined,
    writable: write !== undefined,
    batch: batch !== undefined,
  }),
);
