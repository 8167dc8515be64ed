// Writes an instance in a format that the user names, or that the name of the file does.
import type { Problem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { FORMAT_LIST, type Format, formatOfName, OUTPUT_FORMATS, type OutputFormat, write } from "@sfvs/io";
import type { Flags } from "./flags/types.js";
import { warnNotices } from "./system/streams.js";

export const WRITTEN_ENDINGS = OUTPUT_FORMATS.map((name) => `.${name}`).join(", ");

export function isBatchFormat(format: Format | undefined): boolean {
  return FORMAT_LIST.some(({ name, batch }) => name === format && batch);
}

export function isTableFormat(format: Format): boolean {
  return FORMAT_LIST.some(({ name, table }) => name === format && table);
}

/** The writer of a format, if it has one. JSON is written on one line, and so serves for JSON Lines. */
export function writerOf(format: Format): OutputFormat | undefined {
  return OUTPUT_FORMATS.find((name) => name === (format === "jsonl" ? "json" : format));
}

/** The format that a name asks for, if it is written. Tables are written with commas, so `.tsv` asks for none. */
export function writerOfName(path: string): OutputFormat | undefined {
  const format = formatOfName(path);
  return format === "csv" && !/\.csv(\.gz)?$/i.test(path) ? undefined : format && writerOf(format);
}

/** Tells the user if the name promises another format than the one that is written in its place. */
export function checkName(path: string, written: OutputFormat): void {
  if (formatOfName(path) === undefined || writerOfName(path) !== undefined) return;
  warnNotices([
    `sfvs does not write the format that ${quote(path)} names, so the file will hold ${written}. It writes ${WRITTEN_ENDINGS}.`,
  ]);
}

export function targetFormat({ to, output = "-" }: Pick<Flags, "to" | "output">): OutputFormat {
  if (to === undefined) checkName(output, "json");
  return to ?? writerOfName(output) ?? "json";
}

/** The text of `problem`. What the format cannot hold is told on standard error. */
export function chunksOf(problem: Problem, format: OutputFormat): Iterable<string> {
  const { chunks, losses } = write(problem, format);
  warnNotices(losses);
  return chunks;
}
