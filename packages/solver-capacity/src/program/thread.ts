import type { Program } from "./formulation.js";
import { type News, runModel } from "./run-model.js";

/** The little of Node that is used here. Nothing is imported from it, so that bundles for browsers stay clean. */
interface NodeWorker {
  on(event: "message", listener: (news: News) => void): void;
  on(event: "error", listener: (error: Error) => void): void;
  postMessage(message: unknown): void;
  terminate(): unknown;
  unref(): void;
}

interface NodeProcess {
  getBuiltinModule(name: "module"): { createRequire(url: string): { resolve(name: string): string } };
  getBuiltinModule(name: "worker_threads"): { Worker: new (code: string, options: object) => NodeWorker };
}

/** A bound is sent only when it has changed, since HiGHS offers one thousands of times a second. */
const WORKER_CODE = `
const { parentPort, workerData } = require("node:worker_threads");
const runModel = ${runModel};
require(workerData)().then((highs) => parentPort.on("message", ({ program, seconds }) => {
  let bound;
  parentPort.postMessage({});
  runModel(highs, program, seconds, (news) => {
    if (news.values || news.end || news.bound !== bound) parentPort.postMessage(news);
    bound = news.bound ?? bound;
  });
}));`;

/** How often a wait for news looks up, to see to the time limit and the signal. */
const POLL_MS = 20;

/** HiGHS in a worker thread of Node, where it blocks nothing and can be ended at any moment. */
export class Thread {
  /** What has arrived and is not yet taken. */
  readonly news: News[] = [];
  /** What the thread has died of. */
  failure: Error | undefined;
  /** HiGHS has been heard from, so it did load. */
  heard = false;
  readonly #worker: NodeWorker;
  #wake: (() => void) | undefined;

  /** @returns `undefined` outside Node, where threads are forbidden, or where `highs` is no package on disk. */
  static start(): Thread | undefined {
    try {
      const node = (globalThis as unknown as { process: NodeProcess }).process;
      const workerData = node
        .getBuiltinModule("module")
        .createRequire(import.meta.url)
        .resolve("highs");
      const { Worker } = node.getBuiltinModule("worker_threads");
      return new Thread(new Worker(WORKER_CODE, { eval: true, workerData, execArgv: [] }));
    } catch {
      return undefined;
    }
  }

  private constructor(worker: NodeWorker) {
    this.#worker = worker;
    worker.on("message", (news) => {
      this.heard = true;
      this.news.push(news);
      this.#wake?.();
    });
    worker.on("error", (error) => {
      this.failure = error;
    });
    // The timer of a wait keeps the process alive, so a computation that is abandoned does not.
    worker.unref();
  }

  send(program: Program, seconds: number): void {
    this.#worker.postMessage({ program, seconds });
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
    this.#worker.terminate();
  }
}
