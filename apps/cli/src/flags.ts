// The flags that several commands share, and the parsers of their values.
import type { SolverName } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { FORMATS, type OutputFormat, type ReadOptions } from "@sfvs/io";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface InputFlags extends Omit<ReadOptions, "name" | "vertices" | "terminals" | "keepRows" | "signal"> {
  readonly vertices?: string;
  readonly terminals?: readonly string[];
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface BatchFlags {
  readonly jobs?: number;
  readonly shard?: Shard;
}

/** The flags of all the commands that can answer for each instance of a batch. */
export interface Flags extends InputFlags, BatchFlags {
  readonly json?: boolean;
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
  readonly solver?: SolverName;
  readonly reference?: boolean;
  readonly deletableTerminals?: boolean;
  readonly kept?: string;
  readonly removed?: string;
  readonly class?: readonly string[];
  readonly explain?: boolean;
  readonly denseLimit?: number;
  readonly limit?: number;
  readonly count?: boolean;
  readonly to?: OutputFormat;
  readonly output?: string;
}

const DEFAULT_SECONDS = 60;
const MOST_JOBS = 256;

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} up` : `${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number from ${range}.`);
  };
}

function seconds(text: string): number {
  if (/^(none|inf(inity)?)$/i.test(text)) return Infinity;
  if (text.trim() !== "" && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, or "none".');
}

function shard(text: string): Shard {
  const [index, count] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N, with I from 1 to N.");
}

function numberOrText(text: string): number | string {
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

export function jsonFlag(command: Command): Command {
  return command.option("--json", "print one line of JSON");
}

export function limitFlags(command: Command): Command {
  return command
    .option("--time-limit <seconds>", 'stop with the best set so far, or "none"', seconds, DEFAULT_SECONDS)
    .option("--memory-limit <MB>", "what a solver may spend on search states (default: 1024)", wholeNumber(1));
}

export function rowFlags(command: Command): Command {
  return command
    .option("--kept <out>", "write the input's rows that stay")
    .option("--removed <out>", "write the input's rows that go");
}

export function batchFlags(command: Command): Command {
  return command
    .optionsGroup("A file of many instances (.jsonl, .g6, .s6):")
    .option("--jobs <n>", "work on n threads; results stay in input order", wholeNumber(1, MOST_JOBS))
    .option("--shard <i/n>", "take every nth instance, starting at the ith", shard);
}

/** Commander takes a flag that begins with `--no-` for the opposite of another. This one is an option of its own. */
function noHeader(): Option {
  const option = new Option("--no-header", "the first row is data; columns go by number, from 1");
  option.negate = false;
  return option;
}

export function inputFlags(command: Command): Command {
  return command
    .optionsGroup("What the columns mean:")
    .option("--start <col>", "where an interval or arc starts: a number, time or date")
    .option("--end <col>", "where it ends")
    .option("--date <col>", "the day of a row whose start and end are clock times")
    .option("--start-date <col>", "the day of its start alone")
    .option("--end-date <col>", "the day of its end")
    .option("--period <p>", "wrap round a circle of this length, such as 360 or 24h")
    .option("--top <col>", "the first of two scores, ranks or times")
    .option("--bottom <col>", "the second")
    .option("--source <col>", "one end of an edge")
    .option("--target <col>", "the other")
    .option("--group <col>", "rows of different groups never meet; repeatable", appended)
    .option("--id <col>", "what names a row (default: the column id, else its number)")
    .option("--weight <col|length>", "the cost of removal (default: the column weight, else 1)")
    .option("--terminal <test>", "which rows are terminals: COL, COL=a,b, COL!=a, COL>3 or COL<3; repeatable", appended)
    .option("--fixed <test>", "which rows may not be removed; repeatable", appended)
    .option("--terminals <a,b,c|@file>", "the terminals by id, for any format; repeatable", appended)
    .option("--vertices <file>", "a table of weights and terminals for a graph's vertices")
    .optionsGroup("Which rows to read:")
    .option("--where <test>", "only those that pass; if repeated, all of the tests", appended)
    .option("--between <a,b>", "a calendar's events between two dates, recurring ones included")
    .option("--skip-invalid", "leave out rows whose position or weight cannot be read")
    .optionsGroup("How to read the file:")
    .addOption(new Option("--format <name>", "instead of detecting it").choices(FORMATS))
    .addOption(noHeader())
    .addOption(new Option("--endpoints <rule>", "whether touching spans meet").choices(["closed", "half-open"]))
    .option("--open-ends", "an empty end lasts for ever, and an empty start has always been")
    .option("--swap-ends", "exchange an end with a start that lies after it")
    .addOption(new Option("--date-order <order>", "when no value settles it").choices(["dmy", "mdy"]))
    .addOption(new Option("--decimal <mark>", "when no value settles it").choices(["point", "comma"]))
    .option("--delimiter <char>", "between the cells of a table")
    .option("--encoding <label>", "of text that is not Unicode, such as windows-1251")
    .option("--sheet <name>", "of a workbook")
    .option("--directed", "each edge runs from its first end to its second")
    .option("--undirected", "ignore the direction that a file declares")
    .option("--multigraph", "take a repeated edge as a cycle of length two")
    .option("--folders <depth>", "merge ids that, as paths, share this many leading folders", wholeNumber(1));
}

export function ruleFlags(command: Command): Command {
  return command
    .optionsGroup("The rule:")
    .option("--capacity <k|col>", "how many intervals or arcs may overlap (default: 2)", numberOrText)
    .option("--gap <span>", "keep this much free after each, such as 30m", numberOrText)
    .addOption(new Option("--remove <what>", "of a directed graph (default: vertices)").choices(["vertices", "edges"]));
}
