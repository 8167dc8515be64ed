import { writeSync } from "node:fs";
import { statsOfDescriptor } from "./stats.js";

/** A pipe holds this much on every system, so writing it cannot block. */
const PIPE_BYTES = 4096;
const RETRY_MS = 2;

/**
 * A file descriptor that is open for writing. Node's own standard streams drop the rest of a short write to a file, as
 * on a full disk, and take long to load. They serve only where a write may block, which would keep signals waiting.
 */
export class Descriptor {
  /** How many more bytes may be written without the stream. */
  #direct: number | undefined;
  #stream: NodeJS.WriteStream | undefined;

  constructor(readonly number: number) {}

  get isTerminal(): boolean {
    return statsOfDescriptor(this.number).isCharacterDevice() && this.#standardStream()?.isTTY === true;
  }

  /** Resolves when all of `data` has been taken, so that a slow reader holds up the work. @throws The system's error. */
  async write(data: string | Uint8Array): Promise<void> {
    let bytes = typeof data === "string" ? Buffer.from(data) : data;
    this.#direct = (this.#direct ?? this.#directBytes()) - bytes.length;
    while (bytes.length > 0) {
      const stream = this.#direct < 0 ? this.#standardStream() : undefined;
      if (stream) return new Promise((done, fail) => stream.write(bytes, (error) => (error ? fail(error) : done())));
      try {
        bytes = bytes.subarray(writeSync(this.number, bytes));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
        // Another writer has filled a pipe that does not block. A standard stream waits, and keeps later writes in order.
        this.#direct = -1;
        if (!this.#standardStream()) await new Promise((resume) => setTimeout(resume, RETRY_MS));
      }
    }
  }

  /** Resolves when every earlier write has ended, well or badly. */
  async drained(): Promise<void> {
    const stream = this.#stream;
    if (stream?.writableLength) await new Promise((resume) => stream.write("", resume));
  }

  #directBytes(): number {
    const stats = statsOfDescriptor(this.number);
    if (stats.isFile()) return Infinity;
    // The Windows console does not take UTF-8.
    if (process.platform === "win32") return 0;
    return stats.isFIFO() || stats.isSocket() ? PIPE_BYTES : Infinity;
  }

  #standardStream(): NodeJS.WriteStream | undefined {
    if (this.number !== 1 && this.number !== 2) return undefined;
    // Each write hears of its own error.
    this.#stream ??= (this.number === 1 ? process.stdout : process.stderr).on("error", () => undefined);
    return this.#stream;
  }
}
