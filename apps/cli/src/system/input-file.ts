import { closeSync, constants, createReadStream, openSync, readSync } from "node:fs";
import type { Readable } from "node:stream";
import { InputError, LIMITS, LimitError } from "@sfvs/core";
import type { Patience } from "../time-limit.js";
import { fileError } from "./file-error.js";
import { nextTurn } from "./interrupt.js";
import { checkHeap } from "./memory.js";
import { statsOf } from "./stats.js";

const CHUNK_BYTES = 1 << 18;
let standardInputTaken = false;

/** The bytes of a file or of standard input, read as they are asked for. */
export class InputFile implements AsyncIterable<Uint8Array> {
  /** For messages. */
  readonly name: string;
  /** Unknown for a pipe. */
  readonly size: number | undefined;
  bytesRead = 0;
  /** How long to wait for a pipe. Without it, for ever. */
  patience?: Patience;

  /** @throws InputError if there is no such file. */
  constructor(readonly path: string) {
    if (path === "") throw new InputError("The name of a file is empty.", { hint: 'Give "-" for standard input.' });
    this.name = path === "-" ? "standard input" : path;
    if (path === "-" && standardInputTaken) throw new InputError('Only one file can be "-", for standard input.');
    standardInputTaken ||= path === "-";
    try {
      const stats = statsOf(path);
      if (stats.isDirectory()) throw new InputError("This is a folder, not a file.", { file: this.name });
      this.size = stats.isFile() ? Number(stats.size) : undefined;
    } catch (error) {
      throw fileError(error, this.name, "read");
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of this.size === undefined ? this.#arriving() : readDirectly(this.path)) {
        // A small file pays for neither.
        if (this.bytesRead >= CHUNK_BYTES) await nextTurn().then(checkHeap);
        this.bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw fileError(error, this.name, "read");
    }
  }

  async whole(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this) {
      if (this.bytesRead > LIMITS.instanceBytes)
        throw new LimitError("The file is over the limit of 2 GiB.", { file: this.name });
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  async *#arriving(): AsyncGenerator<Uint8Array> {
    const stream = await this.#stream();
    const chunks = stream[Symbol.asyncIterator]();
    try {
      for (;;) {
        const next = chunks.next();
        const { done, value } = await (this.patience?.waitFor(next, this.name) ?? next);
        if (done) return;
        yield value;
      }
    } finally {
      stream.destroy();
    }
  }

  /** A pipe may stall, and must not block the thread. A regular file is quickest to read directly. */
  async #stream(): Promise<Readable> {
    if (["-", "/dev/stdin"].includes(this.path)) return process.stdin;
    if (process.platform !== "linux" || !statsOf(this.path).isFIFO()) return createReadStream(this.path);
    // A file stream waits on another thread, which would hold up the end of the process.
    const { Socket } = await import("node:net");
    return new Socket({ fd: openSync(this.path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
  }
}

function* readDirectly(path: string): Generator<Uint8Array> {
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  try {
    for (;;) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
}
