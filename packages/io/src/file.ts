import { InputError } from "@sfvs/core";
import { Content } from "./source/content.js";
import type { ReadOptions, Source } from "./types.js";

/** `error` with a file's name, if it is an input error that has none. */
export function inFile(error: unknown, file: string | undefined): unknown {
  return error instanceof InputError && file !== undefined && error.file === undefined ? error.at({ file }) : error;
}

/** Opens `source` for `use`, names the file in any error, and lets go of the source afterwards. */
export async function usingContent<T>(
  source: Source,
  options: Pick<ReadOptions, "name" | "encoding" | "keepRows">,
  use: (content: Content) => Promise<T>,
): Promise<T> {
  let content: Content | undefined;
  try {
    content = await Content.open(source, options);
    return await use(content);
  } catch (error) {
    throw inFile(error, options.name);
  } finally {
    await content?.close();
  }
}
