// A file of many instances: one result per line, in order, in constant memory.

import type { BatchLine } from "@sfvs/io";
import { EXIT, raiseExitStatus } from "../exit.js";
import type { Flags } from "../flags/types.js";
import type { Batch } from "../input.js";
import { counted, printable } from "../report/text.js";
import { onInterrupt, pacer } from "../system/interrupt.js";
import { batchDisplay } from "../system/progress.js";
import { print, warn } from "../system/streams.js";
import { inOrder } from "./in-order.js";
import { type Request, runTask, type Task } from "./task.js";

/** A run of lines should take about this long: enough to outweigh passing it to a thread, and soon answered. */
const RUN_MS = 40;
const MOST_LINES = 1024;
const RUNS_PER_JOB = 4;

interface Portion {
  readonly lines: BatchLine[];
  /** How much of the file lies before its end, if the size is known. */
  readonly share: number;
}

/** The lines of this shard, in runs whose length `pace` gives at the time. */
async function* portionsOf({ file, lines }: Batch, { shard }: Flags, pace: { lines: number }): AsyncGenerator<Portion> {
  let seen = 0;
  let before = 0;
  for await (const arrived of lines) {
    const own = shard ? arrived.filter(() => seen++ % shard.count === shard.index - 1) : arrived;
    const after = file.bytesRead / (file.size || Infinity);
    for (let from = 0; from < own.length; ) {
      const portion = own.slice(from, from + pace.lines);
      from += portion.length;
      yield { lines: portion, share: before + ((after - before) * from) / own.length };
    }
    before = after;
  }
}

/** `source`, which `stop` ends at once even if it has stalled. */
function stoppable<T>(source: AsyncIterator<T>): AsyncIterator<T> & { stop(): void } {
  let stopped = false;
  let end: (() => void) | undefined;
  return {
    next: () =>
      new Promise((resolve, reject) => {
        end = () => resolve({ done: true, value: undefined });
        if (stopped) end();
        else source.next().then(resolve, reject);
      }),
    stop() {
      stopped = true;
      end?.();
    },
  };
}

/**
 * The text of the results. Notices, progress and the exit status are seen to on the way. Ctrl-C ends it after all
 * that is finished and the best sets in hand; but a converted file is whole or not there, so that just ends the process.
 */
export async function* batchOutput(request: Request, batch: Batch, flags: Flags): AsyncGenerator<string> {
  const { jobs = 1 } = flags;
  const stop = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const task: Task = { request, format: batch.format, options: batch.options, flags, stop };
  const pool = jobs > 1 ? new (await import("./pool.js")).Pool(task, jobs) : undefined;
  const work = async ({ lines, share }: Portion) => ({ share, ...(await (pool?.run(lines) ?? runTask(task, lines))) });
  const pace = { lines: 1 };
  const portions = stoppable(portionsOf(batch, flags, pace));
  const interrupt = (): void => {
    Atomics.store(stop, 0, 1);
    portions.stop();
  };
  const release = request.goal === "convert" ? undefined : onInterrupt(interrupt);
  const display = batchDisplay(batch.file);
  const pause = pacer();
  let instances = 0;
  let badLines = 0;
  try {
    for await (const done of inOrder(portions, work, pool ? RUNS_PER_JOB * jobs : 1)) {
      const fitting = (done.lines * RUN_MS) / done.milliseconds;
      pace.lines = Math.ceil(Math.min(MOST_LINES, 2 * done.lines, fitting)) || 1;
      instances += done.lines;
      badLines += done.badLines;
      raiseExitStatus(done.status);
      if (done.messages.length > 0) warn(done.messages.join("\n"));
      yield done.text;
      display.update({ instances, share: done.share });
      await pause();
    }
  } finally {
    display.clear();
    await release?.();
    await pool?.close();
  }
  const name = printable(batch.file.name);
  if (badLines > 0) warn(`sfvs: ${name}: ${counted(badLines, "bad line")} of ${instances}.`);
  if (stop[0] === 0) return;
  warn(`sfvs: ${name}: Interrupted after ${counted(instances, "instance")}.`);
  raiseExitStatus(EXIT.interrupted);
}

export async function printBatch(request: Request, batch: Batch, flags: Flags): Promise<void> {
  for await (const text of batchOutput(request, batch, flags)) await print(text);
}
