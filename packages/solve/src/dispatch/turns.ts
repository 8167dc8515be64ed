// The order sweep and the general solver, by turns. Turns are counted in pauses, and both solvers pause by counted
// work, so without a time limit the same one wins on every machine.
import type { Solution } from "@sfvs/core";
import { Budget, type Report, type Steps } from "@sfvs/core/toolkit";
import { bestOf, type Method } from "./method.js";

/** How far the sweep is trusted. Pauses are those of the sweep, of about a millisecond each. */
export interface Trust {
  /** While it promises to end within this many pauses, the sweep runs alone. */
  readonly alone: number;
  /** While it promises to end within this many, it has most of the time. */
  readonly favoured: number;
  /** Its share of the time otherwise. */
  readonly least: number;
  /** Pauses that the general solver has before the sweep starts. */
  readonly headStart: number;
  /** Whether it is told of the time limit, near which it gives up its proof to hurry to a good set. */
  readonly hurries: boolean;
}

/** The sweep's share of the time while it is favoured. */
const FAVOURED_SHARE = 0.8;
/** The general solver's pauses that take about as long as one of the sweep. */
const GENERAL_PAUSES = 0.5;

/** The pauses over which the sweep's pace is taken. */
const WINDOW = 32;

/** A solver that is under way, with what it reported last. */
class Runner extends Budget {
  last: Report = { lowerBound: 0 };
  pauses = 0;
  answer: Solution | undefined;
  readonly #start: (budget: Budget) => Steps<Solution>;
  #steps: Steps<Solution> | undefined;

  constructor(whole: Budget, timeLimit: number, start: (budget: Budget) => Steps<Solution>) {
    const signal = {
      get aborted(): boolean {
        return whole.expired;
      },
    };
    // With a listener, the parts of this budget report to it.
    super({ timeLimit, memoryLimit: whole.memoryLimit, signal, onProgress() {} });
    this.#start = start;
  }

  override report(report: Report): void {
    this.last = report;
  }

  /** Runs to the next pause. @returns A promise to wait for, if any. */
  advance(): Promise<unknown> | undefined {
    this.#steps ??= this.#start(this);
    const step = this.#steps.next();
    if (step.done) this.answer = step.value;
    else if (step.value) return step.value;
    else this.pauses++;
    return undefined;
  }
}

/** The first of the two to prove an answer ends both. At a limit, the lighter set gets the higher bound. */
export function inTurns(sweepMethod: Method, generalMethod: Method, trust: Trust): Method {
  return function* (data, budget) {
    const sweep = new Runner(budget, trust.hurries ? budget.remaining : Infinity, (own) => sweepMethod(data, own));
    const general = new Runner(budget, budget.remaining, (own) => generalMethod(data, own));
    const forecast = new Forecast();
    /** The pauses that the general solver is owed. */
    let owed = trust.headStart;
    for (;;) {
      const runner = sweep.answer || (!general.answer && owed > 0) ? general : sweep;
      const before = runner.pauses;
      yield runner.advance();
      if (runner.answer && runner.answer.status !== "feasible") return runner.answer;
      if (sweep.answer && general.answer) return bestOf(general.answer, sweep.answer);
      // Out of time, a sweep that is far from its end has nothing to add.
      if (general.answer && budget.expired && (sweep.last.fraction ?? 0) < 0.5) return general.answer;
      if (runner.pauses > before && runner === general) owed--;
      else if (runner.pauses > before) {
        const promised = forecast.after(sweep.pauses, sweep.last.fraction);
        const share = promised <= trust.alone ? 1 : promised <= trust.favoured ? FAVOURED_SHARE : trust.least;
        owed += GENERAL_PAUSES * (1 / share - 1);
      }
      budget.report({
        weight: general.last.weight,
        lowerBound: Math.max(general.last.lowerBound, sweep.last.lowerBound),
        fraction: general.pauses === 0 ? sweep.last.fraction : undefined,
      });
    }
  };
}

/** Foretells how many pauses the sweep will take in all, from its recent pace: layers that have grown seldom shrink soon. */
class Forecast {
  readonly #fractions = new Float64Array(WINDOW);

  after(pauses: number, fraction = 0): number {
    const gain = fraction - this.#fractions[pauses % WINDOW];
    this.#fractions[pauses % WINDOW] = fraction;
    // The first pauses go on choosing an order, and say nothing of the pace.
    if (fraction === 0) return pauses * (pauses < 2 * WINDOW ? 1 : WINDOW);
    return pauses + ((1 - fraction) * Math.min(pauses, WINDOW)) / Math.max(0, gain);
  }
}
