import { InputError } from "@sfvs/core";

export const DEFAULT_SECONDS = 60;

/**
 * The seconds that are left for a solver that starts now. A limit that the user gives counts from the start of the
 * process, but reading never takes more than half of it, so that there is an answer to give. The default counts from the
 * end of reading, since the program that fills a pipe may take any time.
 */
export function solvingSeconds(limit: number | undefined): number {
  return limit === undefined ? DEFAULT_SECONDS : Math.max(limit - performance.now() / 1000, limit / 2);
}

/** However short the limit, a program has this long to start filling a pipe. */
const LEAST_WAITING_SECONDS = 5;
/** The longest delay that a timer takes. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Bounds the time that is spent waiting for a pipe. Bytes that are at hand are always read, since that ends by itself. */
export class Patience {
  readonly #limit: number | undefined;
  #leftMs: number;

  constructor(limit?: number) {
    this.#limit = limit;
    this.#leftMs = 1000 * Math.max(limit ?? Infinity, LEAST_WAITING_SECONDS);
  }

  /** @throws InputError once all waits together have passed the limit. */
  async waitFor<T>(arrival: Promise<T>, file: string): Promise<T> {
    if (this.#leftMs > LONGEST_TIMER_MS) return arrival;
    const began = performance.now();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, fail) => {
      timer = setTimeout(
        () => {
          const waysOut = [{ options: { timeLimit: "none" }, purpose: "to wait, or give it more seconds" }];
          fail(
            new InputError(`The time limit of ${this.#limit} s passed before all the input had come.`, {
              file,
              waysOut,
            }),
          );
        },
        Math.max(this.#leftMs, 0),
      );
    });
    try {
      return await Promise.race([arrival, late]);
    } finally {
      clearTimeout(timer);
      this.#leftMs -= performance.now() - began;
    }
  }
}
