import { InternalError, SfvsError } from "@sfvs/core";
import type { Budget, Steps } from "@sfvs/core/toolkit";
import type { Highs as Runtime } from "highs";
import type { Program } from "./formulation.js";
import { type News, runModel } from "./run-model.js";
import { Thread } from "./thread.js";

/** Takes what HiGHS tells. It cannot end a run, or the set would depend on when the news came. */
type Listener = (news: News) => void;

/** How often HiGHS may ask whether to stop during its first turn on the caller's thread: some seconds. */
const FIRST_TURN = 16;
/** Each turn is this many times as long as the last, so that the restarts cost a bounded share of the time. */
const TURN_GROWTH = 4;

/** The instance on the caller's thread, kept for later solves. */
let runtime: Promise<Runtime> | undefined;

/** The integer programming solver of one solve. Nothing is loaded before the first program. */
export class Highs {
  #thread: Thread | undefined;
  #threadless: boolean;

  constructor(threadless = false) {
    this.#threadless = threadless;
  }

  /**
   * Works on `program` until it is solved, the budget expires or HiGHS fails.
   * @throws SfvsError if HiGHS cannot be loaded.
   */
  *run(program: Program, budget: Budget, listen: Listener): Steps<void> {
    if (!this.#threadless) this.#thread ??= yield* Thread.start();
    const thread = this.#thread;
    if (thread) {
      if (!(yield* runOnThread(thread, program, budget, listen))) this.close();
      if (thread.heard && thread.failure) expectExhaustion(thread.failure);
      if (thread.heard || budget.expired) return;
    }
    this.#threadless = true;
    yield* runInTurns(program, budget, listen);
  }

  close(): void {
    this.#thread?.end();
    this.#thread = undefined;
  }
}

/** @returns Whether the thread is free for another program. */
function* runOnThread(thread: Thread, program: Program, budget: Budget, listen: Listener): Steps<boolean> {
  thread.send(program, budget.remaining);
  while (!thread.failure && !budget.expired) {
    yield thread.wait();
    for (const news of thread.news.splice(0)) {
      if (news.end) return true;
      listen(news);
    }
  }
  return false;
}

/**
 * Without a thread HiGHS blocks, and cannot resume. So it runs in ever longer turns, each from the best solution so
 * far, and events get through between them. Turns are counted in its own steps, so the answer does not depend on speed.
 */
function* runInTurns(program: Program, budget: Budget, listen: Listener): Steps<void> {
  const highs = yield* loaded();
  let { start } = program;
  let again = true;
  for (let turn = FIRST_TURN; again && !budget.expired; turn *= TURN_GROWTH) {
    let asked = 0;
    try {
      runModel(highs, { ...program, start }, budget.remaining, (news) => {
        start = news.values ?? start;
        listen(news);
        again = news.end === "interrupted";
        return ++asked > turn || budget.expired;
      });
    } catch (error) {
      runtime = undefined;
      expectExhaustion(error as Error);
      return;
    }
    yield new Promise((resolve) => setTimeout(resolve));
  }
}

/**
 * WebAssembly traps when it runs out of memory or stack, and that is a limit like any other.
 * @throws InternalError if the error is HiGHS's refusal of a call, which is a fault of ours.
 */
function expectExhaustion(error: Error): void {
  if (error.name?.startsWith("Highs")) throw new InternalError(`HiGHS failed: ${error.message}`, { cause: error });
}

function* loaded(): Steps<Runtime> {
  runtime ??= import("highs").then(({ default: load }) => load());
  let highs: Runtime | undefined;
  let cause: unknown;
  yield runtime.then(
    (value) => (highs = value),
    (error) => (cause = error),
  );
  if (highs) return highs;
  runtime = undefined;
  throw new SfvsError(
    'This input needs the package "highs", which could not be loaded. A bundle must leave it external, or serve its highs.wasm.',
    { cause },
  );
}
