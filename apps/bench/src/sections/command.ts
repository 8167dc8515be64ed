import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { besideThis, bestOf, COMMAND, inScratchFolder, type Measured, measureCommand, oneSort } from "../measure.js";
import type { Section } from "../settings.js";
import { code, rounded, table } from "../table.js";

const START_UP_RUNS = 41;
const MILLION = "interval:n=1000000,depth=10,boost=2";

/**
 * The median seconds of node on each list of arguments. They take turns, so that a slow spell of the machine falls on
 * all. There is no probe of usage, which would itself slow the start.
 */
function startUps(...commands: string[][]): number[] {
  const times = commands.map((): number[] => []);
  for (let run = 0; run < START_UP_RUNS; run++) {
    for (const [at, args] of commands.entries()) {
      const began = performance.now();
      if (spawnSync(process.execPath, args).status !== 0) throw new Error(`node ${args.join(" ")} failed.`);
      times[at].push((performance.now() - began) / 1000);
    }
  }
  return times.map((own) => own.sort((a, b) => a - b)[START_UP_RUNS >> 1]);
}

export const command: Section = ({ runs }) => {
  const sort = oneSort();
  const print = table("The whole command, from file to answer", ["Input", "Seconds", "Sorts", "MB"]);
  const printRun = (what: string, { seconds, megabytes }: Measured): void =>
    print([what, ...[seconds, seconds / sort, megabytes].map(rounded)]);
  const printStart = (what: string, seconds: number): void =>
    print([code(what), seconds.toFixed(3), rounded(seconds / sort), ""]);
  const [bare, small] = startUps(["-e", "0"], [COMMAND, "solve", besideThis("../../../examples/bookings.csv")]);
  printStart("node -e 0", bare);
  printStart("solve examples/bookings.csv", small);

  inScratchFolder((folder) => {
    const [rows, batch] = ["rows.csv", "graphs.g6"].map((name) => join(folder, name));
    measureCommand("generate", MILLION, "-o", rows);
    const fromCsv = bestOf(runs, () => measureCommand("solve", rows, "--json"));
    printRun(`${code(MILLION)} as CSV`, fromCsv);

    const geng = ["nauty-geng", "geng"].map((name) => spawnSync(name, ["-q", "9"], { maxBuffer: 2 ** 26 }));
    const graphs = geng.find(({ status }) => status === 0)?.stdout;
    if (!graphs) return console.log("\nThe batch is skipped: it needs nauty's geng.");
    writeFileSync(batch, graphs);
    for (const jobs of ["1", "2"]) {
      const run = measureCommand("solve", batch, "--json", "--jobs", jobs);
      printRun(`All graphs on 9 vertices, ${code(`--jobs ${jobs}`)}`, run);
    }
  });
};
