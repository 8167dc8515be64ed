import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  createWriteStream,
  fchmodSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@sfvs/core";
import { Descriptor } from "./descriptor.js";
import { fileError } from "./file-error.js";
import { InputFile } from "./input-file.js";
import { atEnd, pacer } from "./interrupt.js";
import { isSameFile, statsIfAny, statsOfDescriptor } from "./stats.js";
import { isClosedPipe, standardError, standardOutput } from "./streams.js";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

type Place =
  /** Opened by whoever started the command, perhaps for appending. */
  | { readonly kind: "descriptor"; readonly descriptor: Descriptor }
  | { readonly kind: "pipe" | "device" }
  /** `target` has its links followed. */
  | { readonly kind: "file"; readonly target: string; readonly existing?: BigIntStats };

/** As on Linux. */
const MOST_LINKS = 40;
let drafts = 0;

/** A place to write to. A regular file is written beside its place and renamed, so it is never seen half-written. */
export class OutputFile {
  /** For messages. */
  readonly name: string;
  readonly #place: Place;

  /**
   * @param flag The flag that gave `path`.
   * @throws InputError at once if `path` cannot be written, or is one of `inputs`.
   */
  constructor(
    flag: string,
    readonly path: string,
    inputs: readonly string[],
  ) {
    if (path.trim() === "" || path.startsWith("--")) {
      throw new InputError(`${flag} needs the name of a file${path.trim() && `, and ${path} looks like a flag`}.`, {
        hint: 'Give one, or "-" for standard output.',
      });
    }
    this.name = path === "-" ? "standard output" : path;
    try {
      this.#place = path === "-" ? { kind: "descriptor", descriptor: standardOutput } : placeOf(path, inputs);
    } catch (error) {
      throw fileError(error, path, "written");
    }
  }

  get isStandardOutput(): boolean {
    return this.#place.kind === "descriptor" && this.#place.descriptor === standardOutput;
  }

  /** Whether its reader may stall or go away. */
  get isStream(): boolean {
    return this.#place.kind === "descriptor" || this.#place.kind === "pipe";
  }

  collidesWith(other: OutputFile): boolean {
    const [own, theirs] = [this.#place, other.#place];
    if (own.kind === "descriptor" && theirs.kind === "descriptor") return own.descriptor === theirs.descriptor;
    if (own.kind !== "file" || theirs.kind !== "file") return own.kind === "pipe" && this.path === other.path;
    return own.target === theirs.target || isSameFile(own.existing, theirs.existing);
  }

  /** Writes everything, gzipped if the name says so, and then puts it in place. A reader that goes is no error. */
  async write(chunks: Chunks): Promise<void> {
    await (await this.prepare(chunks))();
  }

  /** Writes everything beside its place. @returns The step that puts it there. */
  async prepare(chunks: Chunks): Promise<() => Promise<void>> {
    const place = this.#place;
    const data = /\.gz$/i.test(this.path) ? gzipped(chunks) : chunks;
    const draft = place.kind === "file" ? draftBeside(place.target) : "";
    await this.#guarded(() => {
      if (place.kind === "descriptor") return pour(data, place.descriptor);
      if (place.kind === "file") return save(data, draft, "wx", place.existing?.mode);
      return place.kind === "device" ? save(data, this.path, "w") : feedPipe(data, this.path);
    });
    return () =>
      this.#guarded(async () => {
        if (place.kind !== "file") return;
        // Renaming would cut a file off from its other names.
        if (place.existing && place.existing.nlink > 1) await save(new InputFile(draft), place.target, "w");
        else renameSync(draft, place.target);
      });
  }

  async #guarded(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!isClosedPipe(error)) throw fileError(error, this.name, "written");
    }
  }
}

function placeOf(path: string, inputs: readonly string[]): Place {
  const existing = statsIfAny(path);
  if (existing?.isDirectory() || /[\\/]$/.test(path)) {
    throw new InputError("This is a folder, not a file.", { file: path });
  }
  if (existing?.isFile() && inputs.some((input) => isSameFile(existing, statsIfAny(input)))) {
    throw new InputError("This is an input, which sfvs never overwrites.", {
      file: path,
      hint: "Choose another name.",
    });
  }
  const target = followed(path);
  if (typeof target === "number") {
    statsOfDescriptor(target);
    const standard = [standardOutput, standardError].find(({ number }) => number === target);
    return { kind: "descriptor", descriptor: standard ?? new Descriptor(target) };
  }
  if (existing) accessSync(path, constants.W_OK);
  if (existing && !existing.isFile()) return { kind: existing.isFIFO() ? "pipe" : "device" };
  if (isSameFile(existing, statsOfDescriptor(1))) return { kind: "descriptor", descriptor: standardOutput };
  accessSync(dirname(target), constants.W_OK);
  return { kind: "file", target, existing };
}

/** Where `path` leads, even if nothing is there yet: a name without links, or the number of an open descriptor. */
function followed(path: string): string | number {
  let name = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    name = join(realpathSync.native(dirname(name)), basename(name));
    const descriptor = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`).exec(name);
    if (descriptor) return Number(descriptor[1]);
    try {
      name = resolve(dirname(name), readlinkSync(name));
    } catch {
      return name;
    }
  }
  return name;
}

function draftBeside(target: string): string {
  const draft = join(dirname(target), `.sfvs-${process.pid}-${Date.now().toString(36)}-${drafts++}.tmp`);
  atEnd(() => rmSync(draft, { force: true }));
  return draft;
}

async function pour(chunks: Chunks, descriptor: Descriptor): Promise<void> {
  const pause = pacer();
  for await (const chunk of chunks) {
    await descriptor.write(chunk);
    await pause();
  }
}

async function save(chunks: Chunks, path: string, flags: "w" | "wx", mode?: bigint): Promise<void> {
  const number = openSync(path, flags);
  try {
    if (mode !== undefined) fchmodSync(number, Number(mode) & 0o7777);
    await pour(chunks, new Descriptor(number));
  } finally {
    closeSync(number);
  }
}

/** Even opening a named pipe waits for its reader, so that is left to another thread. */
async function feedPipe(chunks: Chunks, path: string): Promise<void> {
  const { pipeline } = await import("node:stream/promises");
  await pipeline(chunks, createWriteStream(path));
}

async function* gzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const [{ pipeline }, { createGzip }] = await Promise.all([import("node:stream"), import("node:zlib")]);
  // A failure destroys the last stream too, and so reaches whoever reads it.
  yield* pipeline(chunks, createGzip(), () => undefined);
}
