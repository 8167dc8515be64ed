import type { Source } from "../types.js";

/** A source that can be read again and again. */
export interface Replay {
  readonly source: Source;
  /** Lets go of the original. */
  close(): Promise<void>;
}

/** A stream is taken no further than it is read, and what has passed is held as it came, packed or not. */
export function replayOf(source: Source): Replay {
  const isStream = typeof source === "object" && source !== null && Symbol.asyncIterator in source;
  if (!isStream) return { source, close: async () => {} };
  const original = source[Symbol.asyncIterator]();
  const chunks: Uint8Array[] = [];
  async function* again(): AsyncGenerator<Uint8Array> {
    for (let at = 0; ; at++) {
      if (at === chunks.length) {
        const next = await original.next();
        if (next.done) return;
        // A copy, since a stream may use its buffer again.
        chunks.push(ArrayBuffer.isView(next.value) ? new Uint8Array(next.value) : next.value);
      }
      yield chunks[at];
    }
  }
  return {
    source: { [Symbol.asyncIterator]: again },
    // Not awaited, since a stream that hangs in a read would never answer.
    close: async () => void original.return?.().catch(() => {}),
  };
}
