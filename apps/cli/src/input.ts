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
import type { Flags, InputFlags } from "./flags/types.js";
import { InputFile } from "./system/input-file.js";
import { isBatchFormat } from "./target.js";
import { Patience } from "./time-limit.js";

export interface Batch {
  readonly file: InputFile;
  readonly format: BatchFormat;
  readonly options: ReadOptions;
  readonly lines: AsyncIterable<BatchLine[]>;
}

export type Opened = { readonly name: string } & ({ readonly reading: Reading } | { readonly batch: Batch });

const MOST_QUOTED_BYTES = 16 * 2 ** 20;

/** The flags that say what to do with an instance, and not how to read it. */
const NOT_FOR_READING = new Set(
  `json quiet timeLimit memoryLimit solver reference deletableTerminals prefer maxWeight lanes kept removed class explain
  denseLimit limit count to output jobs shard solution solve obstruction range only view theme width title`.split(
    /\s+/,
  ),
);

/** Every file that the command reads, none of which it may overwrite. */
export function inputPaths(path: string, { vertices, prefer, terminals = [] }: Flags): string[] {
  const lists = terminals.filter((list) => list.startsWith("@")).map((list) => list.slice(1));
  return [path, vertices, prefer, ...lists].filter((name): name is string => Boolean(name));
}

/** The flags that say how to read a file, as they were given. */
export function readingFlagsOf(flags: Flags): InputFlags {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => !NOT_FOR_READING.has(name)));
}

export async function readOptionsOf(file: InputFile, flags: Flags): Promise<ReadOptions> {
  const { vertices, terminals, ...plain } = readingFlagsOf(flags);
  const table = vertices === undefined ? undefined : new InputFile(vertices);
  return {
    ...plain,
    name: file.name,
    vertices: table && { source: table, name: table.name },
    terminals: terminals && (await Promise.all(terminals.map(listedIds))).flat(),
    wording: "flags",
  };
}

function listedIds(list: string): Promise<string[]> | string[] {
  if (!list.startsWith("@")) return list.split(",").flatMap((id) => id.trim() || []);
  const file = new InputFile(list.slice(1));
  return readIds(file, { name: file.name });
}

/** @throws InputError if the file holds many instances. */
export async function readOne(path: string, flags: Flags): Promise<Reading & { options: ReadOptions }> {
  const file = new InputFile(path);
  file.patience = new Patience(flags.timeLimit);
  const options = await readOptionsOf(file, flags);
  return { ...(await read(file, options)), options };
}

export interface OpenOptions {
  readonly keepRows?: boolean;
  /** Keeps the rows, to quote a few, unless the file is so large that its memory would count. */
  readonly quoteRows?: boolean;
  /**
   * Takes a batch file of one instance as that instance. The first result then waits for the second line, so leave
   * this off where the output is the same either way.
   */
  readonly unwrap: boolean;
}

export async function openInput(path: string, flags: Flags, how: OpenOptions): Promise<Opened> {
  const file = new InputFile(path);
  const { name } = file;
  // In a batch the limit is for each instance, and the next may be long in coming.
  if (!isBatchFormat(flags.format)) file.patience = new Patience(flags.timeLimit);
  const options = await readOptionsOf(file, flags);
  const keepRows = how.keepRows || (how.quoteRows && (file.size ?? 0) <= MOST_QUOTED_BYTES);
  const input = await open(file, { ...options, keepRows });
  if (!input.batch) {
    if (flags.shard)
      throw new InputError(`--shard splits a file of many instances, and ${input.format} holds one.`, { file: name });
    return { name, reading: await input.read() };
  }
  const { format } = input;
  file.patience = undefined;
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
