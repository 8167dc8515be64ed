import { InputError } from "@sfvs/core";
import { Content } from "./source/content.js";
import type { ReadOptions, Source } from "./types.js";

/** An input error in the chosen wording, and with the file's name if it has none. */
export function inFile(error: unknown, { name, wording }: Pick<ReadOptions, "name" | "wording">): unknown {
  return error instanceof InputError && (name ?? wording) !== undefined ? error.at({ file: name, wording }) : error;
}

/** Opens `source` for `use`, names the file in any error, and lets go of the source afterwards. */
export async function usingContent<T>(
  source: Source,
  options: Pick<ReadOptions, "name" | "encoding" | "keepRows" | "wording" | "signal">,
  use: (content: Content) => Promise<T>,
): Promise<T> {
  let content: Content | undefined;
  try {
    content = await Content.open(source, options);
    return await use(content);
  } catch (error) {
    throw inFile(error, options);
  } finally {
    await content?.close();
  }
}
