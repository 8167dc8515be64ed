import { InputError } from "@sfvs/core";

/** How long reading may keep the event loop from seeing an abort. */
const MILLISECONDS_AT_A_TIME = 25;

class AbortError extends InputError {
  override name = "AbortError";
}

function aborted(): AbortError {
  return new AbortError("Reading was stopped.");
}

/** A function to await between pieces of work. With a signal, it gives the event loop turns, and throws once that aborts. */
export function pacer(signal: AbortSignal | undefined): () => Promise<void> {
  let lastTurn = performance.now();
  return async () => {
    if (signal === undefined) return;
    if (performance.now() - lastTurn > MILLISECONDS_AT_A_TIME) {
      await new Promise((resolve) => setTimeout(resolve));
      lastTurn = performance.now();
    }
    if (signal.aborted) throw aborted();
  };
}

/** `items` again, but an abort also ends the wait for one that does not come. */
export function untilAborted<T>(items: AsyncIterable<T>, signal: AbortSignal | undefined): AsyncIterable<T> {
  if (signal === undefined) return items;
  const iterator = items[Symbol.asyncIterator]();
  const next = (): Promise<IteratorResult<T>> =>
    new Promise((resolve, reject) => {
      const stop = (): void => {
        reject(aborted());
        // This waits behind the call that hangs, so it cannot be awaited.
        iterator.return?.().catch(() => {});
      };
      if (signal.aborted) return stop();
      signal.addEventListener("abort", stop, { once: true });
      iterator
        .next()
        .then(resolve, reject)
        .finally(() => signal.removeEventListener("abort", stop));
    });
  return { [Symbol.asyncIterator]: () => ({ next, return: iterator.return?.bind(iterator) }) };
}
