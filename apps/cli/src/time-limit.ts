// A limit that the user gives counts from the start of the process. The default counts from the end of reading, since
// the program that fills a pipe may take any time.
import { InputError } from "@sfvs/core";

export const DEFAULT_SECONDS = 60;
/** However short the limit, an ordinary file is read, so that there is an answer to give. */
const LEAST_READING_SECONDS = 3;
/** What the solver still gets when reading has used up the limit. */
const LEAST_SOLVING_SECONDS = 0.5;
/** The longest delay that a timer takes. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The seconds that are left for a solver that starts now. */
export function solvingSeconds(limit: number | undefined): number {
  if (limit === undefined) return DEFAULT_SECONDS;
  return Math.max(limit - performance.now() / 1000, Math.min(limit / 2, LEAST_SOLVING_SECONDS));
}

/** Runs `read`, whose signal aborts at the limit. @throws InputError then, even if the source has stalled. */
export async function readingWithin<T>(
  limit: number | undefined,
  file: string,
  read: (signal?: AbortSignal) => Promise<T>,
): Promise<T> {
  const delay = 1000 * Math.max(limit ?? Infinity, LEAST_READING_SECONDS) - performance.now();
  if (delay > LONGEST_TIMER_MS) return read();
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, fail) => {
    timer = setTimeout(() => {
      const waysOut = [{ options: { timeLimit: "none" }, purpose: "to wait, or give it more seconds" }];
      fail(new InputError(`The time limit of ${limit} s passed before the input was read.`, { file, waysOut }));
      controller.abort();
    }, delay);
  });
  return Promise.race([late, read(controller.signal)]).finally(() => clearTimeout(timer));
}
