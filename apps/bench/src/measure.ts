import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A whole process that ran to its end. */
export interface Measured {
  readonly stdout: string;
  readonly seconds: number;
  /** Of all its threads. */
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

const SORT_RUNS = 15;
export const MOST_OUTPUT = 2 ** 29;

export const besideThis = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/**
 * Runs node in a fresh process, so that nothing is warm. `undefined` if it is still running after `patience` seconds.
 *
 * @throws Error if it fails.
 */
export function measure(args: readonly string[], patience = 3600, input?: Uint8Array): Measured | undefined {
  const began = performance.now();
  const probe = ["--import", new URL("report-usage.js", import.meta.url).href];
  const child = spawnSync(process.execPath, [...probe, ...args], {
    encoding: "utf8",
    input,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    maxBuffer: MOST_OUTPUT,
    timeout: Math.ceil(1000 * patience),
    killSignal: "SIGKILL",
  });
  if ((child.error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") return undefined;
  if (child.status !== 0) throw new Error(`node ${args.join(" ")} failed: ${child.error ?? child.stderr}`);
  return { stdout: child.stdout, seconds: (performance.now() - began) / 1000, ...JSON.parse(String(child.output[3])) };
}

export const COMMAND = besideThis("../../cli/bin/sfvs.js");

export function measureCommand(...args: string[]): Measured {
  const measured = measure([COMMAND, ...args]);
  if (measured) return measured;
  throw new Error(`sfvs ${args.join(" ")} did not end.`);
}

/** The run with the median time. */
export function medianOf<T extends { readonly seconds: number }>(runs: number, run: (_: unknown, at: number) => T): T {
  return Array.from({ length: runs }, run).sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** The quickest run. For what is set against a sort, which is the quickest of its own runs too. */
export function bestOf<T extends { readonly seconds: number }>(runs: number, run: () => T): T {
  return Array.from({ length: runs }, run).reduce((best, next) => (next.seconds < best.seconds ? next : best));
}

let sortSeconds: number | undefined;

/**
 * The unit of time: what `Float64Array.prototype.sort` takes on two million random doubles. The best of several runs,
 * since a slow spell of the machine here would flatter every ratio. Measured and printed when first asked for.
 */
export function oneSort(): number {
  if (sortSeconds !== undefined) return sortSeconds;
  const times = Array.from({ length: SORT_RUNS }, () => {
    const values = new Float64Array(2_000_000).map(Math.random);
    const began = performance.now();
    values.sort();
    return (performance.now() - began) / 1000;
  });
  sortSeconds = Math.min(...times);
  console.log(`\nOne sort takes ${sortSeconds.toFixed(3)} s.`);
  return sortSeconds;
}

export function inScratchFolder(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), "sfvs-bench-"));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
