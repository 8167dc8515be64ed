export const DEFAULT_SECONDS = 60;

/**
 * The seconds that are left for a solver that starts now. A limit that the user gives counts from the start of the
 * process, but reading never takes more than half of it, so that there is an answer to give. The default counts from the
 * end of reading, since the program that fills a pipe may take any time.
 */
export function solvingSeconds(limit: number | undefined): number {
  return limit === undefined ? DEFAULT_SECONDS : Math.max(limit - performance.now() / 1000, limit / 2);
}
