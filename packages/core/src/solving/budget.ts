import { InputError, InternalError, quote } from "../errors/errors.js";

export interface Progress {
  /** The weight of the best solution so far, once there is one. */
  readonly weight?: number;
  /** No solution is lighter. */
  readonly lowerBound: number;
  /** The share of the current pass that is done, where a solver can tell. */
  readonly fraction?: number;
  readonly seconds: number;
}

/** A solver that reaches a limit or is aborted returns its best solution, with a true lower bound. */
export interface RunOptions {
  /** In seconds. Default: none. */
  readonly timeLimit?: number;
  /** The bytes that a solver may spend on search states. Default: 1 GiB. */
  readonly memoryLimit?: number;
  /** An `AbortSignal`, or anything shaped like one. */
  readonly signal?: { readonly aborted: boolean };
  /** Called at most ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export type Report = Omit<Progress, "seconds">;

/**
 * A computation that pauses every few milliseconds, so that its caller can let timers and signals through. It
 * yields a promise only when it cannot go on before that settles.
 */
export type Steps<T> = Generator<Promise<unknown> | undefined, T, undefined>;

const DEFAULT_MEMORY = 2 ** 30;
const REPORT_EVERY_MS = 100;
const BREATHE_EVERY_MS = 25;

/** The time and memory left to a solver, and its line to the caller. */
export class Budget {
  readonly memoryLimit: number;
  readonly #signal: RunOptions["signal"];
  #deadline: number;
  #listener: ((report: Report) => void) | undefined;

  /** @throws InputError if a limit is negative or not a number. */
  constructor(options: RunOptions = {}) {
    const { timeLimit = Infinity, memoryLimit = DEFAULT_MEMORY, signal, onProgress } = options;
    checkLimit("timeLimit", timeLimit);
    checkLimit("memoryLimit", memoryLimit);
    const began = performance.now();
    this.memoryLimit = memoryLimit;
    this.#signal = signal;
    this.#deadline = began + 1000 * timeLimit;
    if (onProgress === undefined) return;
    let last = -Infinity;
    this.#listener = (report) => {
      const now = performance.now();
      if (now - last < REPORT_EVERY_MS) return;
      last = now;
      onProgress({ ...report, seconds: (now - began) / 1000 });
    };
  }

  /** Out of time or aborted. It reads the clock, so ask once per chunk of work. */
  get expired(): boolean {
    return this.remaining === 0;
  }

  /** In seconds: `Infinity` without a limit, and 0 once aborted. */
  get remaining(): number {
    return this.#signal?.aborted ? 0 : Math.max(0, this.#deadline - performance.now()) / 1000;
  }

  report(report: Report): void {
    this.#listener?.(report);
  }

  /**
   * The budget of a subproblem, with `share` of the remaining time. Its reports reach the caller through `translate`,
   * which turns them into figures for the whole; without one they are dropped.
   */
  part(share: number, translate?: (report: Report) => Report): Budget {
    const part = new Budget({ memoryLimit: this.memoryLimit, signal: this.#signal });
    const now = performance.now();
    part.#deadline = this.#deadline === Infinity ? Infinity : now + share * Math.max(0, this.#deadline - now);
    if (translate && this.#listener) part.#listener = (report) => this.report(translate(report));
    return part;
  }
}

function checkLimit(name: string, value: number): void {
  if (typeof value !== "number" || !(value >= 0)) {
    throw new InputError(`${name} must be a number that is not negative, not ${quote(value)}.`);
  }
}

/** Runs `steps` to the end without a pause. */
export function runSync<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value) throw new InternalError("A synchronous solver waited for a promise.");
  }
}

/** A timer idles for a millisecond or more, which Node's `setImmediate` does not. */
function nextTurn(resume: (value?: unknown) => void): void {
  const { setImmediate = setTimeout } = globalThis as { setImmediate?: (callback: () => void) => unknown };
  setImmediate(resume);
}

/** Runs `steps` to the end, and gives the event loop a turn now and then. */
export async function runAsync<T>(steps: Steps<T>): Promise<T> {
  let breathed = performance.now();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value) await step.value;
    if (performance.now() - breathed < BREATHE_EVERY_MS) continue;
    await new Promise(nextTurn);
    breathed = performance.now();
  }
}
