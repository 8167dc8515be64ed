import { InputError, type Problem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { descriptorOf } from "../formats/index.js";
import { inChunks } from "../source/chunks.js";

export const OUTPUT_FORMATS = ["json", "csv", "edges", "graphml", "dot", "graph6", "sparse6"] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface Writing {
  /** The text, made as it is taken, in pieces of about 64 kB. It ends with a line end. */
  readonly chunks: Iterable<string>;
  /** What the format cannot hold, or holds only if it is read back with a flag, a sentence each. */
  readonly losses: readonly string[];
}

/**
 * Writes a problem as text, in time linear in the text. JSON, graph6 and sparse6 take one line, so several problems
 * in a row make a batch. Every format but JSON and CSV lists the edges that a geometric model implies.
 *
 * @throws InputError for an unknown format; LimitError if the edges or the text would be too many to read back.
 */
export function write(problem: Problem, format: OutputFormat): Writing {
  const writer = descriptorOf(format)?.write;
  if (writer === undefined) {
    throw new InputError(`Cannot write the format ${quote(format)}.`, {
      hint: `Choose from ${OUTPUT_FORMATS.join(", ")}.`,
    });
  }
  const { parts, losses } = writer(problem);
  return { chunks: { [Symbol.iterator]: () => inChunks(parts()) }, losses: losses.filter((loss) => loss !== false) };
}
