import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, vi } from "vitest";

const BIN = fileURLToPath(new URL("../bin/sfvs.js", import.meta.url));

/** The built command, in a scratch folder that holds the example files. */
export function sandbox() {
  const cwd = mkdtempSync(join(tmpdir(), "sfvs-"));
  cpSync(fileURLToPath(new URL("../../../examples", import.meta.url)), cwd, { recursive: true });
  afterAll(() => rmSync(cwd, { recursive: true }));
  const sfvs = (words, input, nodeFlags = []) => {
    const run = spawnSync(process.execPath, [...nodeFlags, BIN, ...words.split(" ")], {
      cwd,
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return { ...run, json: () => JSON.parse(run.stdout), lines: () => run.stdout.trimEnd().split("\n") };
  };
  const start = (words) => {
    const child = spawn(process.execPath, [BIN, ...words.split(" ")], { cwd });
    const seen = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].on("data", (data) => {
        seen[name] += data;
      });
    }
    child.stdin.on("error", () => undefined);
    return { child, seen, ended: once(child, "close").then(([status, signal]) => ({ status, signal, ...seen })) };
  };
  return {
    cwd,
    sfvs,
    start,
    /** Runs a line in which `sfvs` is the command. */
    shell: (line) =>
      spawnSync("sh", ["-c", `sfvs() { "${process.execPath}" "${BIN}" "$@"; }; ${line}`], { cwd, encoding: "utf8" }),
    save: (name, content) => writeFileSync(join(cwd, name), content),
    load: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

/** Waits until a process has used that much more of the processor, which a busy machine does not shorten. Linux only. */
export async function busyFor({ pid }, seconds) {
  const used = () => Number(readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ")[11]) / 100;
  const goal = used() + seconds;
  await vi.waitFor(() => expect(used()).toBeGreaterThan(goal), { timeout: 60_000 });
}
