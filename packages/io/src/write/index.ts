import { InputError, type Problem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { writeCsv } from "../formats/csv/writer.js";
import { writeDot } from "../formats/dot/writer.js";
import { writeEdgeList } from "../formats/edges/writer.js";
import { writeGraph6, writeSparse6 } from "../formats/graph6/writer.js";
import { writeGraphml } from "../formats/graphml/writer.js";
import { writeJson } from "../formats/json/writer.js";
import { inChunks } from "../source/chunks.js";
import type { Draft } from "./draft.js";

export const OUTPUT_FORMATS = ["json", "csv", "edges", "graphml", "dot", "graph6", "sparse6"] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface Writing {
  /** The text, made as it is taken, in pieces of about 64 kB. It ends with a line end. */
  readonly chunks: Iterable<string>;
  /** What the format cannot hold, or holds only if it is read back with a flag, a sentence each. */
  readonly losses: readonly string[];
}

const WRITERS: Record<OutputFormat, (problem: Problem) => Draft> = {
  json: writeJson,
  csv: writeCsv,
  edges: writeEdgeList,
  graphml: writeGraphml,
  dot: writeDot,
  graph6: writeGraph6,
  sparse6: writeSparse6,
};

/**
 * Writes a problem as text, in time linear in the text. JSON, graph6 and sparse6 take one line, so several problems
 * in a row make a batch. Every format but JSON and CSV lists the edges that a geometric model implies.
 *
 * @throws InputError for an unknown format; LimitError if the edges or the text would be too many to read back.
 */
export function write(problem: Problem, format: OutputFormat): Writing {
  if (!Object.hasOwn(WRITERS, format)) {
    throw new InputError(`Cannot write the format ${quote(format)}.`, {
      hint: `Choose from ${OUTPUT_FORMATS.join(", ")}.`,
    });
  }
  const { parts, losses } = WRITERS[format](problem);
  return { chunks: { [Symbol.iterator]: () => inChunks(parts()) }, losses: losses.filter((loss) => loss !== false) };
}
