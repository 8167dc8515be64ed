import type { Problem } from "@sfvs/core";
import type { Content } from "../source/content.js";
import type { Wanted } from "../table/header.js";
import type { Table } from "../table/table.js";
import type { Reading, ReadOptions } from "../types.js";
import type { Draft } from "../write/draft.js";

/** The kinds of evidence for a format, weakest first. */
export const EVIDENCE = [
  /** Too little to read it by, but enough to propose it. */
  "hint",
  /** Nothing speaks against it. */
  "possible",
  /** The lines have its shape, as those of other formats may. */
  "shape",
  /** The options make sense for no other kind of format. */
  "options",
  /** The lines follow a pattern that seldom comes by chance. */
  "pattern",
  /** The name has an ending that people give to other formats too. */
  "loose ending",
  /** The cells hold values that are typical of it. */
  "values",
  /** A row names the columns that it needs. */
  "header",
  /** The text says what it is. */
  "declaration",
  /** The name has its ending. */
  "ending",
  /** It can be nothing else, whatever its name. */
  "certain",
] as const;

export type Evidence = (typeof EVIDENCE)[number];

export interface Claim {
  readonly evidence: Evidence;
  /** To follow "since": `it starts with a track line`. */
  readonly why: string;
}

/** What there is to tell a format by. */
export interface Head {
  /** The first 64 kB or so, without leading white space. Empty for a zip archive. */
  readonly text: string;
  /** Its first few hundred lines, blank ones included, without one that may be cut off. */
  readonly lines: readonly string[];
  /** Whether `lines` are all that the input has. */
  readonly isWhole: boolean;
  readonly zip: boolean;
  /** Of the file's name: in lower case, without its dot and any `.gz`. */
  readonly ending: string;
  /** The format that has this ending. */
  readonly named?: string;
  readonly options: ReadOptions;
}

/** What detection knows of a format, also of one that is only refused. */
export interface Claimant {
  /** As a sentence calls it: `GraphML`, `an edge list`. */
  readonly title: string;
  /** In lower case and without a dot, the usual one first. No two formats share one. */
  readonly endings: readonly string[];
  /** What such an ending counts for. Default: `"ending"`. */
  readonly endingEvidence?: Evidence | "none";
  /** The evidence in the content. Every claim is asked about every input, so it is quick and never throws. */
  claim?(head: Head): Claim | undefined;
}

/** All that the package knows of a format. It is loaded for every input, so it imports its reader only when called. */
export interface Descriptor<Name extends string = string> extends Claimant {
  readonly name: Name;
  /** The options that apply to it, beyond those that apply to every input. */
  readonly options: readonly (keyof ReadOptions)[];
  /** Whether it gives its lines back as rows, without being a table. */
  readonly hasRows?: boolean;
  /**
   * Reads one instance. What it has to tell goes in `notices`, and what the core's functions tell stays in
   * `problem.notices`: the caller joins and words the two, and names the file in any error.
   */
  read(content: Content, options: ReadOptions): Promise<Reading>;
  /** If it is a table: finds the header, preferring a row with the wanted names, and leaves the rows to be scanned. */
  table?(content: Content, wanted: Wanted, options: ReadOptions): Promise<Table>;
  /** If it holds an instance on each line: reads one, as `read` does. */
  batch?(line: string, options: ReadOptions): Reading;
  write?(problem: Problem): Draft;
}

/** A claim if the text says what it is. */
export function declared(isSo: boolean, why: string): Claim | undefined {
  return isSo ? { evidence: "declaration", why } : undefined;
}
