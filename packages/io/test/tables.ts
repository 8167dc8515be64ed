import { InputError, type WayOut } from "@sfvs/core";
import { read } from "../src/open.js";
import type { AddedColumn, ReadOptions, Rows, Source } from "../src/types.js";

/** Seconds from 1970, of a date or a date and time in UTC. */
export function at(iso: string): number {
  return Date.parse(iso.length > 10 ? `${iso}Z` : iso) / 1000;
}

export async function bytesOf(chunks: ReturnType<Rows["select"]> | undefined): Promise<Buffer> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks ?? []) all.push(chunk);
  return Buffer.concat(all);
}

/** The rows of the flagged vertices, with a column that has `cells` if they are given. */
export async function kept(
  source: Source,
  options: ReadOptions,
  flags: number[],
  cells?: (string | number)[],
): Promise<Buffer> {
  const { rows } = await read(source, { ...options, keepRows: true });
  const column: AddedColumn | undefined = cells && { name: "lane", valueOf: (v) => cells[v] };
  return bytesOf(rows?.select(Uint8Array.from(flags), undefined, column));
}

/** The ways out of the error with which `source` is refused, or else of its notices. Their own words name no flag. */
export async function waysOutOf(source: Source, options: ReadOptions): Promise<readonly WayOut[]> {
  const said = await read(source, options).then(
    ({ notices }) => notices,
    (error) => {
      if (!(error instanceof InputError)) throw error;
      return [{ text: `${error.reason} ${error.advice}`, waysOut: error.waysOut }];
    },
  );
  if (said.some(({ text }) => /--[a-z]/.test(text))) throw new Error(`A flag is spelled in ${JSON.stringify(said)}.`);
  return said.flatMap(({ waysOut }) => waysOut ?? []);
}

/** The options after a way out has been followed, with `choice` wherever the value is the user's to choose. */
export function following(options: ReadOptions, wayOut: WayOut, choice: Record<string, unknown>): ReadOptions {
  const changes = Object.entries(wayOut.options).map(([option, value]) => [
    option,
    value === false ? undefined : (value ?? choice[option]),
  ]);
  return { ...options, ...Object.fromEntries(changes) };
}
