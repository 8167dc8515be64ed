import type { Inspection, ReadOptions, Source } from "../types.js";

/**
 * Tells how an input is read, and solves nothing. Where the options do not suffice it guesses more, from the names and
 * values of the columns. An input that cannot be read even so is described as far as possible, with the `error`.
 * A stream is held in memory, since it may be read several times.
 *
 * @throws InputError for a bad option, an input whose format cannot be told, or an abort.
 */
export async function inspect(source: Source, options: ReadOptions = {}): Promise<Inspection> {
  return (await import("./inspection.js")).inspection(source, options);
}
