import { flagOf } from "@sfvs/core";
import type { ReadOptions } from "@sfvs/io";

/** A word as it is typed in a shell. */
const typed = (word: string): string => flagOf("", word).slice("-- ".length);

/** The command that reads and solves a file as these options do. Pasted text comes from standard input. */
export function commandOf({ name, vertices, terminals, ...options }: ReadOptions): string {
  const all = { ...options, vertices: vertices?.name, terminals: terminals?.join(",") };
  const flags = Object.entries(all).flatMap(([option, value]) =>
    value === undefined || value === false ? [] : [value].flat().map((each) => flagOf(option, each as string)),
  );
  return ["sfvs solve", name === undefined ? "-" : typed(name.replace(/^-/, "./-")), ...flags].join(" ");
}
