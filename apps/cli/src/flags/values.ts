// The parsers of flags' values.
import { quote } from "@sfvs/core/toolkit";
import { type Command, InvalidArgumentError } from "commander";
import type { Shard } from "./types.js";

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} up` : `${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number from ${range}.`);
  };
}

export function seconds(text: string): number {
  if (/^(none|inf(inity)?)$/i.test(text)) return Infinity;
  if (text.trim() !== "" && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, or "none".');
}

export function finiteNumber(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

export function columnName(text: string): string {
  if (text.trim() !== "" && !text.startsWith("--")) return text;
  throw new InvalidArgumentError("It must be a name for the column, such as room.");
}

export function shard(text: string): Shard {
  const [index, count] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N, with I from 1 to N.");
}

export function numberOrText(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

/** The parser of a flag whose repeats add up. */
export function appended(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Of any other flag the last value holds, so that an alias can be overridden. `tell` hears of each value that is lost. */
export function watchRepeats(command: Command, tell: (notice: string) => void): void {
  for (const option of command.options) {
    if (!option.required || option.parseArg === appended) continue;
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if (earlier !== undefined && earlier !== value)
        tell(`${option.long} takes one value, so ${quote(value)} replaces ${quote(earlier)}.`);
      earlier = value;
    });
  }
}
