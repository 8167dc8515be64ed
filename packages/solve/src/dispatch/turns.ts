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
}

/** The sweep's share of the time while it is favoured. */
const FAVOURED_SHARE = 0.8;
/** The general solver's pauses that take about as long as one of the sweep. */
const GENERAL_PAUSES = 1;

/** A solver that is under way, with what it reported last. */
class Runner extends Budget {
  last: Report = { lowerBound: 0 };
  pauses = 0;
  answer: Solution | undefined;
  readonly #start: (budget: Budget) => Steps<Solution>;
  #steps: Steps<Solution> | undefined;

  constructor(whole: Budget, start: (budget: Budget) => Steps<Solution>) {
    const signal = {
      get aborted(): boolean {
        return whole.expired;
      },
    };
    // With a listener, the parts of this budget report to it.
    super({ timeLimit: whole.remaining, memoryLimit: whole.memoryLimit, signal, onProgress() {} });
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
    const sweep = new Runner(budget, (own) => sweepMethod(data, own));
    const general = new Runner(budget, (own) => generalMethod(data, own));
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
      if (runner.pauses > before) owed += runner === general ? -1 : GENERAL_PAUSES * (1 / shareOf(sweep, trust) - 1);
      budget.report({
        weight: general.last.weight,
        lowerBound: Math.max(general.last.lowerBound, sweep.last.lowerBound),
        fraction: general.pauses === 0 ? sweep.last.fraction : undefined,
      });
    }
  };
}

function shareOf({ pauses, last }: Runner, { alone, favoured, least }: Trust): number {
  // The first pauses go on choosing an order, and say nothing of the pace.
  const promised = last.fraction ? pauses / last.fraction : pauses;
  return promised <= alone ? 1 : promised <= favoured ? FAVOURED_SHARE : least;
}
