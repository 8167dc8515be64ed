// Workers that are made from text, so that no bundler has a worker's file to find.
import { type News, runModel } from "./run-model.js";

export interface Link {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

type Receiver = (message: News | { failure: Error }) => void;

/**
 * Answers programs, given `port` and the loader of HiGHS as `load`. A bound is sent only when it has changed, since
 * HiGHS may offer one thousands of times a second.
 */
const SERVE = `
const runModel = ${runModel};
const loading = load();
port.addEventListener("message", ({ data: { program, seconds } }) =>
  loading.then((highs) => {
    let bound;
    port.postMessage({});
    runModel(highs, program, seconds, (news) => {
      if (news.values || news.end || news.bound !== bound) port.postMessage(news);
      bound = news.bound ?? bound;
    });
  }).catch(({ name, message }) => port.postMessage({ failure: { name, message } })));`;

/** The little of Node that is used here. Nothing is imported from it, so that bundles for browsers stay clean. */
interface NodeWorker extends Link {
  on(event: "message", listener: Receiver): void;
  on(event: "error", listener: (error: Error) => void): void;
  unref(): void;
}

interface NodeProcess {
  getBuiltinModule?: {
    (name: "module"): { createRequire(url: string): { resolve(name: string): string } };
    (name: "worker_threads"): { Worker: new (code: string, options: object) => NodeWorker };
  };
}

/**
 * @returns `undefined` outside Node.
 * @throws if threads are forbidden, or `highs` is no package on disk.
 */
export function nodeWorker(receive: Receiver): Link | undefined {
  const node = (globalThis as { process?: NodeProcess }).process;
  if (!node?.getBuiltinModule) return undefined;
  const { resolve } = node.getBuiltinModule("module").createRequire(import.meta.url);
  const { Worker } = node.getBuiltinModule("worker_threads");
  const code = `const { parentPort: port, workerData } = require("worker_threads"), load = require(workerData);${SERVE}`;
  const worker = new Worker(code, { eval: true, workerData: resolve("highs"), execArgv: [] });
  worker.on("message", receive);
  worker.on("error", (failure) => receive({ failure }));
  // The timer of a wait keeps the process alive, so a computation that is abandoned does not.
  worker.unref();
  return worker;
}

/**
 * The loader of HiGHS is one closed function, so its text runs in a worker too. It finds its WebAssembly from the
 * address of its script, for which that of this script stands in. Where a bundler has it otherwise, the worker fails.
 */
export async function browserWorker(receive: Receiver): Promise<Link> {
  const { default: load } = await import("highs");
  const address = JSON.stringify(import.meta.url ?? location.href);
  const loader = String(load).replace(/import\.meta\.url|self\.location\.href/g, () => address);
  const url = URL.createObjectURL(
    new Blob([`const port = self, load = ${loader};${SERVE}`], { type: "text/javascript" }),
  );
  const worker = new Worker(url);
  worker.onmessage = ({ data }) => receive(data);
  worker.onerror = (event) => {
    event.preventDefault();
    receive({ failure: new Error(event.message) });
  };
  return {
    postMessage: (message) => worker.postMessage(message),
    terminate() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}
