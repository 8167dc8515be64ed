import { InputError } from "@sfvs/core";
import { forEachLine } from "../source/lines.js";
import type { Reading } from "../types.js";
import { atLine } from "./errors.js";

/** The parser of a format that is read a line at a time. */
export interface LineReader {
  /** Its errors need no line. */
  line(text: string, number: number): void;
  finish(): Reading;
}

export async function readLines(text: AsyncIterable<string>, reader: LineReader): Promise<Reading> {
  await forEachLine(text, (line, number) => {
    try {
      reader.line(line, number);
    } catch (error) {
      throw atLine(error, number);
    }
  });
  return reader.finish();
}

/** Reads the only instance of a batch format. */
export function readOnlyLine(text: AsyncIterable<string>, read: (line: string) => Reading): Promise<Reading> {
  let reading: Reading | undefined;
  return readLines(text, {
    line(line) {
      if (line.trim() === "") return;
      if (reading) throw new InputError("A second instance starts here, where only one can be taken.");
      reading = read(line);
    },
    finish: () => reading as Reading,
  });
}
