import type { Steps } from "@sfvs/core/toolkit";
import type { Program } from "./formulation.js";
import type { News } from "./run-model.js";
import { browserWorker, type Link, nodeWorker } from "./workers.js";

/** How often a wait for news looks up, to see to the time limit and the signal. */
const POLL_MS = 20;

/** HiGHS in a worker, where it blocks nothing and can be ended at any moment. */
export class Thread {
  /** What has arrived and is not yet taken. */
  readonly news: News[] = [];
  /** What the worker has died of. */
  failure: Error | undefined;
  /** HiGHS has been heard from, so it did load. */
  heard = false;
  #link: Link | undefined;
  #wake: (() => void) | undefined;

  /** @returns `undefined` where no worker can be had. One that cannot load HiGHS fails without being heard. */
  static *start(): Steps<Thread | undefined> {
    const thread = new Thread();
    const receive = (message: News | { failure: Error }): void => {
      if ("failure" in message) thread.failure = message.failure;
      else {
        thread.heard = true;
        thread.news.push(message);
      }
      thread.#wake?.();
    };
    const connect = async (): Promise<void> => {
      thread.#link = nodeWorker(receive) ?? (await browserWorker(receive));
    };
    yield connect().catch(() => undefined);
    return thread.#link && thread;
  }

  send(program: Program, seconds: number): void {
    this.#link?.postMessage({ program, seconds });
  }

  /** Settles when there is news, or after a moment. */
  wait(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, POLL_MS);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  end(): void {
    this.#link?.terminate();
  }
}
