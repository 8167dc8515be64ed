import { LimitError } from "@sfvs/core";

/** V8 collects garbage well before this share of the heap is in use, so past it the heap is nearly full of live data. */
const FULL_SHARE = 0.85;
/** The part of the heap's limit that is set aside for young objects. */
const YOUNG_BYTES = 48 * 2 ** 20;

const MORE_HEAP = "With memory to spare, set NODE_OPTIONS=--max-old-space-size=MB to a larger number of megabytes.";

/** A full heap aborts the process, and nothing can catch that. @throws LimitError while there is still room to say so. */
export async function checkHeap(): Promise<void> {
  const { used_heap_size: used, heap_size_limit: limit } = (await import("node:v8")).getHeapStatistics();
  if (used < FULL_SHARE * (limit - YOUNG_BYTES)) return;
  throw new LimitError(`This needs more than the ${Math.round((limit - YOUNG_BYTES) / 2 ** 20)} MB of Node's heap.`, {
    hint: MORE_HEAP,
  });
}

/** The refusal that an error of the engine stands for, if it ran out of memory. */
export function memoryError(error: unknown): LimitError | undefined {
  const { code, message } = Object(error) as NodeJS.ErrnoException;
  if (code === "ERR_WORKER_OUT_OF_MEMORY") {
    return new LimitError("An instance needs more than Node's heap.", { hint: MORE_HEAP });
  }
  if (code === "ERR_STRING_TOO_LONG" || (error instanceof RangeError && /invalid string length/i.test(message))) {
    return new LimitError("The answer is longer than the longest text that Node can hold.");
  }
  if (error instanceof RangeError && /allocation failed|out of memory|maximum size exceeded/i.test(message)) {
    return new LimitError("This machine has too little memory for the instance.");
  }
  return undefined;
}
