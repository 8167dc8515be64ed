// From a command's file and flags to an instance, or to the lines of a batch.
import { InputError } from "@sfvs/core";
import {
  type BatchFormat,
  type BatchLine,
  open,
  type Reading,
  type ReadOptions,
  read,
  readIds,
  readLine,
} from "@sfvs/io";
import type { BatchFlags, InputFlags } from "./flags.js";
import { InputFile } from "./system/input-file.js";

export interface Batch {
  readonly file: InputFile;
  readonly format: BatchFormat;
  readonly options: ReadOptions;
  readonly lines: AsyncIterable<BatchLine[]>;
}

export type Opened = { readonly name: string } & ({ readonly reading: Reading } | { readonly batch: Batch });

/** Every file that the command reads, none of which it may overwrite. */
export function inputPaths(path: string, { vertices, terminals = [] }: InputFlags): string[] {
  const lists = terminals.filter((list) => list.startsWith("@")).map((list) => list.slice(1));
  return [path, ...(vertices ? [vertices] : []), ...lists];
}

async function readOptionsOf(file: InputFile, flags: InputFlags, keepRows: boolean): Promise<ReadOptions> {
  const table = flags.vertices === undefined ? undefined : new InputFile(flags.vertices);
  return {
    ...flags,
    name: file.name,
    vertices: table && { source: table, name: table.name },
    terminals: flags.terminals && (await Promise.all(flags.terminals.map(listedIds))).flat(),
    group: single(flags.group),
    terminal: single(flags.terminal),
    fixed: single(flags.fixed),
    wording: "flags",
    keepRows,
  };
}

/** A flag that was given once is that value, and not a list of one. */
function single(values: InputFlags["group"]): InputFlags["group"] {
  return typeof values === "object" && values.length === 1 ? values[0] : values;
}

function listedIds(list: string): Promise<string[]> | string[] {
  if (!list.startsWith("@")) return list.split(",").flatMap((id) => id.trim() || []);
  const file = new InputFile(list.slice(1));
  return readIds(file, { name: file.name });
}

/** @throws InputError if the file holds many instances. */
export async function readOne(path: string, flags: InputFlags): Promise<Reading> {
  const file = new InputFile(path);
  return read(file, await readOptionsOf(file, flags, false));
}

export interface OpenOptions {
  readonly keepRows?: boolean;
  /**
   * Takes a batch file of one instance as that instance. The first result then waits for the second line, so leave
   * this off where the output is the same either way.
   */
  readonly unwrap: boolean;
}

export async function openInput(path: string, flags: InputFlags & BatchFlags, how: OpenOptions): Promise<Opened> {
  const file = new InputFile(path);
  const { name } = file;
  const options = await readOptionsOf(file, flags, how.keepRows ?? false);
  const input = await open(file, options);
  if (!input.batch) {
    if (flags.shard)
      throw new InputError(`--shard splits a file of many instances, and ${input.format} holds one.`, { file: name });
    return { name, reading: await input.read() };
  }
  const { format } = input;
  if (!how.unwrap || flags.shard) return { name, batch: { file, format, options, lines: input.lines() } };
  const runs = input.lines()[Symbol.asyncIterator]();
  const first = await firstLines(runs, 2);
  if (first.length !== 1) return { name, batch: { file, format, options, lines: resumed(first, runs) } };
  try {
    return { name, reading: { problem: readLine(first[0].text, format, options), format, how: [], notices: [] } };
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: name, line: first[0].line }) : error;
  }
}

async function firstLines(runs: AsyncIterator<BatchLine[]>, wanted: number): Promise<BatchLine[]> {
  let lines: BatchLine[] = [];
  while (lines.length < wanted) {
    const run = await runs.next();
    if (run.done) break;
    lines = lines.concat(run.value);
  }
  return lines;
}

async function* resumed(first: BatchLine[], runs: AsyncIterator<BatchLine[]>): AsyncGenerator<BatchLine[]> {
  yield first;
  yield* { [Symbol.asyncIterator]: () => runs };
}
