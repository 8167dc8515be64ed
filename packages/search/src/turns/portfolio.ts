import type { Steps } from "@sfvs/core/toolkit";
import type { Incumbent } from "../incumbent.js";
import { Meter } from "../meter.js";

/** A method that improves a shared {@link Incumbent}, and counts its work on a shared {@link Meter}. */
export interface Engine {
  /** Ends when the engine can do no more, as when its memory is used up. It may be abandoned at any pause. */
  run(): Steps<void>;
  /** A rough share of its proof that is done, if it can tell. */
  readonly progress?: number;
  /** How much of its usual share it deserves just now, if it can tell. */
  readonly hope?: number;
  /** Whether it has anything to do just now. It is asked at each of its pauses. Default: yes. */
  readonly ready?: boolean;
}

/** An engine's place in a portfolio. */
export interface Entrant {
  /** Whether it would prove the optimum, given work and memory enough. */
  readonly exact: boolean;
  /** The usual length of its turns, beside those of the others. */
  readonly share: number;
  /** The work of the others after which it joins in. Default: 0. */
  readonly from?: number;
  /** Whether it is wanted just now, even before its start. Default: yes. */
  ready?(): boolean;
  /** Called at its first turn, so that an engine that is never needed costs nothing. */
  start(): Engine;
}

/** The work of a turn of share 1, for each arc. */
const TURN = 100;
/** On a large network, no engine waits for long all the same. */
const LONGEST_TURN = 2 ** 20;
/** An engine counts as promising if, at its rate of progress, it would end within this many times the work so far. */
const PATIENCE = 1000;
/** The share of the most promising engine. Those that prove nothing then get half of theirs. */
const LEADING_SHARE = 6;
/** The engine that has lately closed the gap fastest gets this many times its share. */
const CLOSING = 3;
/** An engine's gains count as recent for about this share of its work. */
const RECENT = 0.4;
/** An engine that has stopped gaining keeps at least this much of its share. */
const LEAST_SHARE = 0.25;
/** With no exact engine left and no time limit, the others end after this much work for each arc. */
const LAST_WORK = 2000;

class Contender {
  readonly entrant: Entrant;
  ended = false;
  /** The gap that it has lately closed, for a unit of work. */
  closing = 0;
  #engine: Engine | undefined;
  #steps: Steps<void> | undefined;
  #work = 0;
  #workAtLastGain = 0;

  constructor(entrant: Entrant) {
    this.entrant = entrant;
  }

  get ready(): boolean {
    return (this.entrant.ready?.() ?? true) && (this.#engine?.ready ?? true);
  }

  /** Its progress for a unit of work. */
  get rate(): number {
    return (this.#engine?.progress ?? 0) / (1 + this.#work);
  }

  /** The length of its turn. Unless the engine knows better, that of a heuristic fades with the work since its last gain. */
  get share(): number {
    const { exact, share } = this.entrant;
    const fading = exact || this.#work === 0 ? 1 : Math.min(1, (2 * this.#workAtLastGain) / this.#work);
    return share * Math.max(LEAST_SHARE, this.#engine?.hope ?? fading);
  }

  /** @returns The work that it did. */
  *takeTurn(work: number, best: Incumbent, meter: Meter): Steps<number> {
    const gap = best.weight - best.bound;
    const start = this.#work;
    do {
      meter.resume(this.#work);
      this.#engine ??= this.entrant.start();
      this.#steps ??= this.#engine.run();
      this.ended = this.#steps.next().done === true;
      this.#work = meter.own + 1;
      if (!this.ended) yield;
    } while (!this.ended && this.#work < start + work && !best.proved && this.ready);
    if (this.ended) this.#engine = this.#steps = undefined;

    const done = this.#work - start;
    const gained = gap - (best.weight - best.bound);
    this.closing += Math.min(1, done / (RECENT * this.#work)) * (gained / done - this.closing);
    if (gained > 0) this.#workAtLastGain = this.#work;
    if (this.#workAtLastGain < (1 - RECENT) * this.#work) this.closing = 0;
    return done;
  }
}

/**
 * Lets `entrants` take turns on a network of `size` arcs. The longest go to the engine that is nearest to a proof, or
 * while none is near, to the one that is closing the gap. It ends when `best` is proved, or when no exact engine is
 * left and there is no time limit to use up.
 */
export function* takeTurns(
  entrants: Entrant[],
  best: Incumbent,
  meter: Meter,
  { size, timed }: { size: number; timed: boolean },
): Steps<void> {
  const turn = Math.min(LONGEST_TURN, Math.max(TURN * size, Meter.PAUSE));
  const contenders = entrants.map((entrant) => new Contender(entrant));
  for (let work = 0; ; ) {
    const live = contenders.filter((contender) => !contender.ended && contender.ready);
    if (live.length === 0 || (!timed && work > LAST_WORK * size && !live.some(({ entrant }) => entrant.exact))) return;
    const leader = live.reduce((a, b) => (b.rate > a.rate ? b : a));
    const closer = live.reduce((a, b) => (b.closing > a.closing ? b : a));
    const promising = leader.rate * work * PATIENCE > 1;
    work = Math.max(work, Math.min(...live.map(({ entrant }) => entrant.from ?? 0)));
    for (const contender of live) {
      if (best.proved) return;
      if (work < (contender.entrant.from ?? 0) || !contender.ready) continue;
      let { share } = contender;
      if (promising && contender === leader) share = LEADING_SHARE;
      else if (contender === closer && closer.closing > 0) share *= CLOSING;
      if (promising && !contender.entrant.exact) share /= 2;
      work += yield* contender.takeTurn(turn * share, best, meter);
    }
  }
}
