import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { BatchLine } from "@sfvs/io";
import type { Outcome, Task } from "./task.js";

interface Job {
  readonly lines: BatchLine[];
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

interface Thread {
  readonly worker: Worker;
  /** Sent and not yet answered, oldest first. */
  readonly jobs: Job[];
}

/** Worker threads that take runs of lines, each as soon as it is free. They start as they are needed. */
export class Pool {
  readonly #threads: Thread[] = [];
  readonly #waiting: Job[] = [];

  constructor(
    readonly task: Task,
    readonly size: number,
  ) {
    // The workers want every core, so helper threads of the garbage collector only get in their way: by about 15%.
    setFlagsFromString("--no-parallel-scavenge --no-concurrent-array-buffer-sweeping");
  }

  run(lines: BatchLine[]): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ lines, resolve, reject });
      this.#feed();
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  #start(): Thread {
    const worker = new Worker(join(__dirname, "worker.cjs"), { workerData: this.task });
    const jobs: Job[] = [];
    worker.on("error", (error) => jobs[0]?.reject(error));
    worker.on("message", (outcome: Outcome) => {
      jobs.shift()?.resolve(outcome);
      this.#feed();
    });
    this.#threads.push({ worker, jobs });
    return { worker, jobs };
  }

  #feed(): void {
    while (this.#waiting.length > 0) {
      const thread = this.#readyThread();
      if (!thread) return;
      const job = this.#waiting.shift() as Job;
      thread.jobs.push(job);
      thread.worker.postMessage(job.lines);
    }
  }

  /**
   * While every core is busy this thread is slow to wake, so a worker on a run of quick lines gets its next run ahead.
   * A run of one line may take long, and nothing is queued behind it.
   */
  #readyThread(): Thread | undefined {
    return (
      this.#threads.find(({ jobs }) => jobs.length === 0) ??
      (this.#threads.length < this.size
        ? this.#start()
        : this.#threads.find(({ jobs }) => jobs.length === 1 && jobs[0].lines.length > 1))
    );
  }
}
