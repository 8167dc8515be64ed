import { InputError } from "@sfvs/core";
import { type LineReader, readLines } from "../../graph/line-reader.js";
import type { Content } from "../../source/content.js";
import type { Reading, ReadOptions } from "../../types.js";
import { formatOfName } from "../index.js";
import { MetisReader } from "../metis/reader.js";
import { EdgeListReader } from "./reader.js";

/** A reader that sits out the rest of the file after its first error. */
class Attempt {
  readonly #reader: LineReader;
  error?: InputError;
  /** The line on which it gave up. */
  reached = Number.POSITIVE_INFINITY;

  constructor(reader: LineReader) {
    this.#reader = reader;
  }

  line(text: string, number: number): void {
    if (this.error) return;
    try {
      this.#reader.line(text, number);
    } catch (error) {
      this.error = inputError(error).at({ line: number });
      this.reached = this.error.line ?? number;
    }
  }

  finish(): Reading | undefined {
    try {
      return this.error ? undefined : this.#reader.finish();
    } catch (error) {
      this.error = inputError(error);
      return undefined;
    }
  }
}

function inputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

/** Reads a file both ways in one pass. It is METIS if its header fits its lines, and otherwise an edge list. */
class MetisOrEdgesReader implements LineReader {
  readonly #metis: Attempt;
  readonly #edges: Attempt;
  #hasOnlyPairs = true;

  constructor(options: ReadOptions, edges: EdgeListReader) {
    this.#metis = new Attempt(new MetisReader(options));
    this.#edges = new Attempt(edges);
  }

  line(text: string, number: number): void {
    if (this.#hasOnlyPairs && !this.#metis.error) this.#hasOnlyPairs = /^\s*(?:%|$|\S+\s+\S+\s*$)/.test(text);
    this.#metis.line(text, number);
    this.#edges.line(text, number);
    // A comment that an edge list refuses says that it is one.
    if (this.#edges.reached === number && text.startsWith("%")) throw this.#edges.error;
    if (this.#metis.error && this.#edges.error) throw this.#failure();
  }

  finish(): Reading {
    const metis = this.#metis.finish();
    // Directed lists need not mirror each other, so pairs of numbers may fit their header by chance.
    const isByChance =
      this.#hasOnlyPairs && metis?.how.some(([label, value]) => label === "direction" && !/^directed, as/.test(value));
    const edges = metis === undefined || isByChance ? this.#edges.finish() : undefined;
    if (metis && edges) {
      const waysOut = [{ options: { format: "metis" }, purpose: "if it is" }];
      return {
        ...edges,
        notices: [
          ...edges.notices,
          { text: "Took the lines as edges, though they fit a directed graph in METIS.", waysOut },
        ],
      };
    }
    const reading = metis ?? edges;
    if (reading === undefined) throw this.#failure();
    return reading;
  }

  /** The error of the reading that came further. */
  #failure(): InputError {
    const isMetis = this.#metis.reached >= this.#edges.reached;
    const {
      reason,
      line,
      advice,
      waysOut,
      constructor: Kind,
    } = (isMetis ? this.#metis : this.#edges).error as InputError;
    const other = isMetis
      ? { options: { format: "edges" }, purpose: "to hear why it is no edge list" }
      : { options: { format: "metis" }, purpose: "to hear why it is not METIS" };
    const hint = [advice, `It was read as ${isMetis ? "METIS" : "an edge list"}.`].filter(Boolean).join(" ");
    const lists = (this.#edges.error as InputError).waysOut;
    return new (Kind as typeof InputError)(reason, {
      line,
      hint,
      waysOut: [...new Set([...waysOut, ...lists]), other],
    });
  }
}

/** Unless the options or the name insist on `format`, METIS and an edge list are told apart while reading. */
export async function readList(format: "edges" | "metis", content: Content, options: ReadOptions): Promise<Reading> {
  const isSettled = options.format !== undefined || formatOfName(options.name) === format;
  if (isSettled && format === "metis") return readLines(content.text, new MetisReader(options));
  const edges = new EdgeListReader(options);
  const reading = await readLines(content.text, isSettled ? edges : new MetisOrEdgesReader(options, edges));
  return options.keepRows && reading.format === "edges" && reading.problem.kind === "directed"
    ? { ...reading, ...edges.rowsIn(content) }
    : reading;
}
