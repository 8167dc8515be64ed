import { InputError, type Problem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { DimacsReader } from "../formats/dimacs/reader.js";
import { DotReader } from "../formats/dot/reader.js";
import { EdgeListReader } from "../formats/edges/reader.js";
import { readGexf } from "../formats/gexf/reader.js";
import { GmlReader } from "../formats/gml/reader.js";
import { readGraph6Line } from "../formats/graph6/reader.js";
import { readGraphml } from "../formats/graphml/reader.js";
import { readJson, readJsonText } from "../formats/json/read.js";
import { MetisReader } from "../formats/metis/reader.js";
import { MatrixMarketReader } from "../formats/mtx/reader.js";
import { PajekReader } from "../formats/pajek/reader.js";
import type { BatchFormat, Format, Reading, ReadOptions } from "../types.js";
import { type LineReader, readLines } from "./line-reader.js";
import { MetisOrEdgesReader } from "./metis-or-edges.js";
import { BARE_OPTIONS, checkApplies, GRAPH_OPTIONS } from "./options.js";
import { formatOfName } from "./sniff.js";

const LINE_READERS: Partial<Record<Format, new (options: ReadOptions) => LineReader>> = {
  edges: EdgeListReader,
  metis: MetisReader,
  dimacs: DimacsReader,
  mtx: MatrixMarketReader,
  pajek: PajekReader,
  gml: GmlReader,
  dot: DotReader,
};

/** The formats whose vertices have no attributes, as a message calls them. */
const BARE_FORMATS: Partial<Record<Format, string>> = {
  edges: "an edge list",
  metis: "METIS",
  dimacs: "DIMACS",
  mtx: "Matrix Market",
};

/**
 * Reads one instance, in linear time. Only JSON is held as a whole. Unless `options.format` or the name insists,
 * METIS and an edge list are told apart while reading.
 *
 * @throws InputError, with a line where one is at fault and without the file's name; LimitError past a limit.
 */
export async function readGraph(format: Format, pieces: AsyncIterable<string>, options: ReadOptions): Promise<Reading> {
  const text = refusingEmpty(pieces);
  if (format === "json") return readJson(text, options);
  if (format === "jsonl" || format === "graph6" || format === "sparse6") {
    return readLines(text, onlyLineReader(format, options));
  }
  const bare = BARE_FORMATS[format];
  checkApplies(options, bare ?? `the format ${format}`, bare ? BARE_OPTIONS : GRAPH_OPTIONS);
  if (format === "graphml") return readGraphml(text, options);
  if (format === "gexf") return readGexf(text, options);
  return readLines(text, lineReaderOf(format, options));
}

/**
 * Reads the instance on one line of a batch. graph6 and sparse6 may be mixed.
 * @throws InputError, without a place.
 */
export function readGraphLine(text: string, format: BatchFormat, options: ReadOptions): Problem {
  if (format !== "jsonl") {
    checkApplies(options, format, BARE_OPTIONS);
    return readGraph6Line(text, options);
  }
  try {
    return readJsonText(text, options).problem;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new (error.constructor as typeof InputError)(error.reason, { hint: error.hint });
  }
}

/** A failed export leaves an empty file, which must not pass for a graph without edges. */
async function* refusingEmpty(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let isEmpty = true;
  for await (const piece of pieces) {
    isEmpty &&= piece.trim() === "";
    yield piece;
  }
  if (isEmpty) throw new InputError("The input is empty.");
}

/** For text that is not empty. */
function onlyLineReader(format: BatchFormat, options: ReadOptions): LineReader {
  let problem: Problem | undefined;
  return {
    line(text) {
      if (text.trim() === "") return;
      if (problem) throw new InputError("A second instance starts here, where only one can be taken.");
      problem = readGraphLine(text, format, options);
    },
    finish: () => ({ problem: problem as Problem, format, how: [] }),
  };
}

function lineReaderOf(format: Format, options: ReadOptions): LineReader {
  const isSettled = options.format !== undefined || formatOfName(options.name) !== undefined;
  if (!isSettled && (format === "edges" || format === "metis")) return new MetisOrEdgesReader(options);
  const Reader = LINE_READERS[format];
  if (!Reader) throw new InputError(`${quote(format)} is not a graph format.`);
  return new Reader(options);
}
