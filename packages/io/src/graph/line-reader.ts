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
