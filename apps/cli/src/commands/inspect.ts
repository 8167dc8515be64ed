import { flagOf } from "@sfvs/core";
import { inspect, type ReadOptions } from "@sfvs/io";
import type { Flags } from "../flags/types.js";
import { readingFlagsOf, readOptionsOf } from "../input.js";
import { describeInspection } from "../report/inspection.js";
import { InputFile } from "../system/input-file.js";
import { printLines } from "../system/streams.js";

export async function inspectCommand(path: string, flags: Flags): Promise<void> {
  const file = new InputFile(path);
  const inspection = await inspect(file, await readOptionsOf(file, flags));
  const command = inspection.error ? null : solveLine(path, flags, inspection.guess);
  await printLines(
    flags.json
      ? [JSON.stringify({ ...inspection, command })]
      : describeInspection(file.name, inspection, command, flags),
  );
}

/** For a POSIX shell: the flags that were given, and those that were guessed. */
function solveLine(path: string, flags: Flags, guess: ReadOptions): string {
  const words = Object.entries({ ...readingFlagsOf(flags), ...guess }).flatMap(([option, given]) =>
    [given].flat().flatMap((value) => (value === undefined || value === false ? [] : flagOf(option, value as string))),
  );
  const file = /^-./.test(path) ? `./${path}` : path;
  return ["sfvs solve", flagOf("", file).slice("-- ".length), ...words].join(" ");
}
