import type { Steps } from "@sfvs/core/toolkit";
import type { Incumbent } from "../incumbent.js";
import { Meter } from "../meter.js";

/** A method that improves a shared {@link Incumbent}, and counts its work on a shared {@link Meter}. */
export interface Engine {
  /** Ends when the engine can do no more, as when its memory is used up. It may be abandoned at any pause. */
  run(): Steps<void>;
  /** A rough share of its proof that is done, if it can tell. */
  readonly progress?: number;
}

/** An engine's place in a portfolio. */
export interface Entrant {
  /** Whether it would prove the optimum, given work and memory enough. */
  readonly exact: boolean;
  /** The usual length of its turns, beside those of the others. */
  readonly share: number;
  /** The work of the others after which it joins in. Default: 0. */
  readonly from?: number;
  /** Called at its first turn, so that an engine that is never needed costs nothing. */
  start(): Engine;
}

/** The work of a turn of share 1, for each arc. */
const TURN = 100;
/** An engine counts as promising if, at its rate of progress, it would end within this many times the work so far. */
const PATIENCE = 1000;
/** The share of the most promising engine. Those that cannot prove anything then get half of theirs. */
const LEADING_SHARE = 6;
/** With no exact engine left and no time limit, the others end after this much work for each arc. */
const LAST_WORK = 2000;

class Contender {
  readonly entrant: Entrant;
  ended = false;
  #engine: Engine | undefined;
  #steps: Steps<void> | undefined;
  #work = 0;

  constructor(entrant: Entrant) {
    this.entrant = entrant;
  }

  /** Its progress for a unit of work. */
  get rate(): number {
    return (this.#engine?.progress ?? 0) / (1 + this.#work);
  }

  *takeTurn(work: number, best: Incumbent, meter: Meter): Steps<void> {
    this.#engine ??= this.entrant.start();
    this.#steps ??= this.#engine.run();
    const done = yield* meter.advance(this.#steps, work, best);
    this.#work += done;
    this.ended = done < work;
    if (this.ended) this.#engine = this.#steps = undefined;
  }
}

/**
 * Lets `entrants` take turns on a network of `size` arcs, and gives the longest to the one that looks most useful.
 * It ends when `best` is proved, or when no exact engine is left and there is no time limit to use up.
 */
export function* takeTurns(
  entrants: Entrant[],
  best: Incumbent,
  meter: Meter,
  { size, timed }: { size: number; timed: boolean },
): Steps<void> {
  const turn = Math.max(TURN * size, Meter.PAUSE);
  let live = entrants.map((entrant) => new Contender(entrant));
  for (let work = 0; live.length > 0; live = live.filter(({ ended }) => !ended)) {
    if (!timed && work > LAST_WORK * size && !live.some(({ entrant }) => entrant.exact)) return;
    const leader = live.reduce((a, b) => (b.rate > a.rate ? b : a));
    const promising = leader.rate * work * PATIENCE > 1;
    work = Math.max(work, Math.min(...live.map(({ entrant }) => entrant.from ?? 0)));
    for (const contender of live) {
      const { exact, share, from = 0 } = contender.entrant;
      if (best.proved) return;
      if (work < from) continue;
      const length = !promising ? share : contender === leader ? LEADING_SHARE : exact ? share : share / 2;
      const before = meter.work;
      yield* contender.takeTurn(turn * length, best, meter);
      work += meter.work - before;
    }
  }
}
