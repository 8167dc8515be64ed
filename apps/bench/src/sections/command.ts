import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  besideThis,
  bestOf,
  COMMAND,
  inScratchFolder,
  type Measured,
  measureCommand,
  medianOf,
  oneSort,
} from "../measure.js";
import type { Section } from "../settings.js";
import { code, rounded, table } from "../table.js";

const START_UP_RUNS = 41;
const MILLION = "interval:n=1000000,depth=10,boost=2";

/** Without the probe of usage, which would itself slow the start. */
function startUp(...args: string[]): number {
  return medianOf(START_UP_RUNS, () => {
    const began = performance.now();
    if (spawnSync(process.execPath, args).status !== 0) throw new Error(`node ${args.join(" ")} failed.`);
    return { seconds: (performance.now() - began) / 1000 };
  }).seconds;
}

export const command: Section = ({ runs }) => {
  const sort = oneSort();
  const print = table("The whole command, from file to answer", ["Input", "Seconds", "Sorts", "MB"]);
  const printRun = (what: string, { seconds, megabytes }: Measured): void =>
    print([what, ...[seconds, seconds / sort, megabytes].map(rounded)]);
  const printStart = (what: string, seconds: number): void =>
    print([code(what), seconds.toFixed(3), rounded(seconds / sort), ""]);
  printStart("node -e 0", startUp("-e", "0"));
  printStart("solve examples/bookings.csv", startUp(COMMAND, "solve", besideThis("../../../examples/bookings.csv")));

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
