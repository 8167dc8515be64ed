import type { Endpoints, Id, Notice, Problem, RuleOptions, WayOut, Wording } from "@sfvs/core";
import type { Format } from "./formats/index.js";

export type { Format };

/** The formats that hold an instance per line. */
export type BatchFormat = "jsonl" | "graph6" | "sparse6";

/** Text, or bytes in any supported encoding, gzipped or not. */
export type Source = string | Uint8Array | AsyncIterable<Uint8Array>;

/** Each option is the command's flag of that name. All but `vertices` and `signal` survive a structured clone. */
export interface ReadOptions {
  /** The file's name, for messages and as a hint of its format. */
  readonly name?: string;
  readonly format?: Format;
  /** A WHATWG encoding label, for text that is neither UTF-8 nor UTF-16. */
  readonly encoding?: string;
  /** One character, or `comma`, `semicolon`, `tab`, `pipe` or `space`. */
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  /** A sheet's name, or its number from 1. */
  readonly sheet?: string;
  /** The first row holds data. Columns go by number, from 1. */
  readonly noHeader?: boolean;
  /** Tests, as for `terminal`. Only the rows that pass them all are read. */
  readonly where?: string | readonly string[];
  readonly start?: string;
  readonly end?: string;
  /** The column of dates for clock times in `start` and `end`. An end before its start is on the next day. */
  readonly date?: string;
  readonly startDate?: string;
  readonly endDate?: string;
  /** An empty end, or `infinity`, lasts for ever, and an empty start has always been. */
  readonly openEnds?: boolean;
  /** Exchanges an end that lies before its start with it. */
  readonly swapEnds?: boolean;
  /** `A,B`: the dates between which a calendar is read, and its recurring events are unfolded. */
  readonly between?: string;
  /** A number, or a span such as `24h`. */
  readonly period?: string | number;
  readonly top?: string;
  readonly bottom?: string;
  readonly source?: string;
  readonly target?: string;
  /** A table of weights and terminals for the vertices of a graph. */
  readonly vertices?: { readonly source: Source; readonly name?: string };
  readonly endpoints?: Endpoints;
  readonly dateOrder?: "dmy" | "mdy";
  /** A column, several with commas between them, or a list of them. */
  readonly group?: string | readonly string[];
  readonly id?: string;
  /** A column or vertex attribute, or `length`. */
  readonly weight?: string;
  /** `COL`, `COL=a,b`, `COL!=a`, `COL>3` or `COL<3`. Of a list of tests, any one must hold. */
  readonly terminal?: string | readonly string[];
  /** Tests, as for `terminal`. */
  readonly fixed?: string | readonly string[];
  /** The terminals by id, for any format. */
  readonly terminals?: readonly Id[];
  readonly skipInvalid?: boolean;
  /** A whole number from 1, or the column that has each group's own. See {@link Reading.rule}. */
  readonly capacity?: string | number;
  /** A number, or a span such as `30m`. See {@link Reading.rule}. */
  readonly gap?: string | number;
  /** Each edge runs from its first end to its second, in a file that does not say. */
  readonly directed?: boolean;
  /** With `"edges"`, `weight` and `fixed` name data of the edges. */
  readonly remove?: "vertices" | "edges";
  /** Merges the vertices whose ids, as paths, share this many leading folders. */
  readonly folders?: number;
  readonly undirected?: boolean;
  readonly multigraph?: boolean;
  /** Holds on to the input's rows, for {@link Reading.rows}. */
  readonly keepRows?: boolean;
  /** Whether errors and notices name options or the command's flags. Default: `"options"`. */
  readonly wording?: Wording;
  /** Soon after it aborts, reading throws an `InputError` whose `name` is `AbortError`. */
  readonly signal?: AbortSignal;
}

/** A column to add to the rows that are given back. Its text stays text in a spreadsheet. */
export interface AddedColumn {
  readonly name: string;
  /** The cell in the row of vertex `v`; in {@link Reading.edgeRows}, of edge `v`. */
  valueOf(v: number): string | number;
}

/** The input's own rows. */
export interface Rows {
  /** The line, from 1, on which the row of vertex `v` starts. In a table of edges: the first row that names it, or 0. */
  lineOf(v: number): number;
  /** The row of vertex `v` as text, without its line end. */
  textOf(v: number): string;
  /**
   * The file again, unpacked, in its own format and encoding, with its header and the rows of the vertices flagged 1.
   * From a table of edges: the rows whose two ends are flagged. With `workbookAs`, a workbook comes back as CSV in UTF-8.
   */
  select(flags: Uint8Array, workbookAs?: "csv", column?: AddedColumn): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** Like {@link select}, with the rows that it leaves out. */
  rest(flags: Uint8Array, workbookAs?: "csv", column?: AddedColumn): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

export interface Reading {
  readonly problem: Problem;
  readonly format: Format;
  /** How the input was taken, as label and value: `["weight", "column duration"]`. */
  readonly how: readonly (readonly [label: string, value: string])[];
  /** What `start` and `end` count: `"clock"` is seconds from midnight, `"date"` and `"datetime"` seconds from 1970. */
  readonly axis?: "number" | "clock" | "date" | "datetime";
  /** The reader's notices as data. `problem.notices` has them in words. */
  readonly notices: readonly Notice[];
  /** The `capacity` and `gap` that were asked for, in the units of the axis and ready to pass to `solve`. */
  readonly rule?: Pick<RuleOptions, "capacity" | "gap">;
  /** What the graph stands for, where the file says so. */
  readonly subject?: "imports";
  /** With `keepRows`, for tables of every format. */
  readonly rows?: Rows;
  /** With `keepRows`, for a directed list or table of edges. Its flags are by edge, and a merged edge has all its rows. */
  readonly edgeRows?: Rows;
}

/** What most cells of a column hold. */
export type ColumnKind = "number" | "clock" | "weekday" | "date" | "datetime" | "flag" | "text" | "empty";

/** What a column is used for: the option that names it. */
export type ColumnRole =
  | "id"
  | "start"
  | "end"
  | "date"
  | "startDate"
  | "endDate"
  | "top"
  | "bottom"
  | "source"
  | "target"
  | "group"
  | "weight"
  | "terminal"
  | "fixed"
  | "capacity"
  | "where";

export interface InspectedColumn {
  readonly name: string;
  readonly kind: ColumnKind;
  /** Under the options given and those of {@link Inspection.guess}. `null` for a column that is not used. */
  readonly role: ColumnRole | null;
}

export interface InspectedRow {
  readonly line: number;
  /** The text of its cells, beside {@link Inspection.columns}. */
  readonly cells: readonly string[];
  /** What was made of it, by role and in words: `{ id: "a", start: "2024-03-04 09:00" }`. Absent if it was not read. */
  readonly understood?: { readonly [role in ColumnRole]?: string };
}

/** How an input is read under the options given, together with those of `guess`. It is plain data. */
export interface Inspection {
  readonly format: Format;
  /** The evidence for the format, to follow "since": `its name ends in .bed`. */
  readonly why: string;
  /** The kind of problem, or `null` with an `error`. */
  readonly model: Problem["kind"] | null;
  readonly subject?: Reading["subject"];
  /** None, unless the input is a table. */
  readonly columns: readonly InspectedColumn[];
  /** The first few. */
  readonly rows: readonly InspectedRow[];
  /** Beside `columns`: a few distinct cells of each, the commonest first, to pick a test from. */
  readonly values: readonly (readonly string[])[];
  /** `null` with an `error`. */
  readonly vertices: number | null;
  /** `null` with an `error`, and for a model, whose edges are never listed. */
  readonly edges: number | null;
  readonly how: Reading["how"];
  readonly notices: readonly string[];
  /** The same notices as data. */
  readonly doubts: readonly Notice[];
  /** Options to add to those given, for a solve worth trying. Empty if none is needed, or none helps. */
  readonly guess: ReadOptions;
  /** Why the input cannot be read, even so. */
  readonly error?: {
    readonly reason: string;
    readonly line?: number;
    readonly advice?: string;
    readonly waysOut: readonly WayOut[];
  };
}

export interface BatchLine {
  /** From 1. */
  readonly line: number;
  readonly text: string;
}

/** An opened input, whose format is known. It can be consumed once. */
export type Input =
  | { readonly batch: false; readonly format: Format; read(): Promise<Reading> }
  | {
      readonly batch: true;
      readonly format: BatchFormat;
      /** The lines that hold an instance, for `readLine`, a run at a time as they arrive. */
      lines(): AsyncIterable<BatchLine[]>;
    };
