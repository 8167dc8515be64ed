/** The exit statuses. Of several, the highest stands. */
export const EXIT = {
  answered: 0,
  /** Infeasible, an invalid solution, or one that is too heavy. */
  negative: 1,
  badInput: 2,
  fault: 70,
  interrupted: 130,
} as const;

export function raiseExitStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
