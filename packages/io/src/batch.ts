import type { Problem } from "@sfvs/core";
import { InputError } from "@sfvs/core";
import { inFile } from "./file.js";
import { descriptorOf } from "./formats/index.js";
import { checkApplies } from "./graph/options.js";
import { completed } from "./instance.js";
import { checkLine } from "./source/batch-lines.js";
import type { Content } from "./source/content.js";
import type { BatchFormat, BatchLine, Reading, ReadOptions } from "./types.js";

/**
 * Reads the instance on one line of a batch, in linear time.
 * @throws InputError, without a file or line, if the line is no instance or an option does not apply to it.
 */
export function readLine(text: string, format: BatchFormat, options: ReadOptions = {}): Problem {
  const { batch, title, options: applying } = descriptorOf(format);
  try {
    if (options.vertices !== undefined) {
      throw new InputError("A table of vertices does not apply to a line of a batch.", {
        waysOut: [{ options: { vertices: false }, purpose: "" }],
      });
    }
    checkLine(text);
    checkApplies(options, title, applying);
    return completed(batch?.(text, options) as Reading, options).problem;
  } catch (error) {
    throw inFile(error, { wording: options.wording });
  }
}

/** The lines that are not blank, a run at a time. */
export async function* batchLines(content: Content, options: ReadOptions): AsyncGenerator<BatchLine[]> {
  try {
    yield* content.lines();
  } catch (error) {
    throw inFile(error, options);
  } finally {
    await content.close();
  }
}
