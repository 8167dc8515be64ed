// The entry of a worker thread: it answers each run of lines that it is sent, in order.
import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { runTask } from "./task.js";

async function answerRuns(port: MessagePort): Promise<void> {
  for await (const [lines] of on(port, "message")) port.postMessage(await runTask(workerData, lines));
}

answerRuns(parentPort as MessagePort);
