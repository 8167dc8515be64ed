// The flags that belong to one command, or to a few.
import { FORMAT_LIST, OUTPUT_FORMATS } from "@sfvs/io";
import { RECOGNIZED_CLASSES, SOLVERS } from "@sfvs/solve";
import { type Command, Option } from "commander";
import { DEFAULT_SECONDS } from "../time-limit.js";
import { appended, columnName, finiteNumber, seconds, shard, wholeNumber } from "./values.js";

const MOST_JOBS = 256;

export function jsonFlag(command: Command): Command {
  return command.option("--json", "print one line of JSON");
}

export function quietFlag(command: Command): Command {
  return command.option("--quiet", "print no summary, notices or progress");
}

export function limitFlags(command: Command): Command {
  return command
    .option("--time-limit <seconds>", `stop with the best set so far, or "none" (default: ${DEFAULT_SECONDS})`, seconds)
    .option("--memory-limit <MB>", "what a solver may spend on search states (default: 1024)", wholeNumber(1));
}

export function answerFlags(command: Command): Command {
  return command
    .option("--kept <out>", "write the input's rows that stay")
    .option("--removed <out>", "write the input's rows that go")
    .option("--max-weight <w>", "exit with 1 if the lightest set found weighs more", finiteNumber);
}

export function solveFlags(command: Command): Command {
  return command
    .option("--explain", "say with what each removed row, vertex or edge would break the rule")
    .option("--prefer <result>", "of equally light sets, take one close to this earlier output of --json")
    .addOption(new Option("--solver <name>", "force one solver").choices(SOLVERS))
    .option("--reference", "run the paper's algorithms, which suit small instances");
}

export function lanesFlag(meaning: string): (command: Command) => Command {
  return (command) => command.option("--lanes <col>", meaning, columnName);
}

export function cutFlags(command: Command): Command {
  return command.option("--deletable-terminals", "let terminals be removed too");
}

export function classFlags(command: Command): Command {
  return command
    .option("--class <name>", `one of ${RECOGNIZED_CLASSES.join(", ")}; repeatable (default: the first four)`, appended)
    .option("--explain", "find a minimal obstruction for each no")
    .option("--dense-limit <n>", "the most vertices for the cubic circular-arc test (default: 4000)", wholeNumber(0));
}

export function listFlags(command: Command): Command {
  return command
    .option("--limit <n>", "stop after n solutions", wholeNumber(0))
    .option("--count", "print only their number");
}

export function targetFlags(command: Command): Command {
  return command
    .addOption(new Option("--to <format>", "default: by the name of the output, else json").choices(OUTPUT_FORMATS))
    .option("-o, --output <out>", "write to a file instead of standard output");
}

export function pictureFlags(command: Command): Command {
  return command
    .option("-o, --output <out>", "write to a file instead of standard output")
    .option("--solution <file>", "show this solution, and any cycle it leaves, instead of solving")
    .addOption(new Option("--no-solve", "show the instance alone").conflicts(["solution", "lanes"]))
    .addOption(
      new Option("--obstruction <class>", "highlight why the graph is not in a class").choices(RECOGNIZED_CLASSES),
    )
    .option("--range <a,b>", "show this stretch of the axis: numbers, clock times or dates")
    .option("--only <group>", "show this group alone")
    .addOption(new Option("--view <view>", "a model's geometry, or its graph").choices(["model", "graph"]))
    .addOption(new Option("--theme <theme>", "default: light").choices(["light", "dark", "auto"]))
    .option("--width <pixels>", "of the picture", wholeNumber(280, 4000))
    .option("--title <text>", "above the picture");
}

export function batchFlags(command: Command): Command {
  const endings = FORMAT_LIST.filter(({ batch }) => batch).map(({ endings }) => `.${endings[0]}`);
  return command
    .optionsGroup(`A file of many instances (${endings.join(", ")}):`)
    .option("--jobs <n>", "work on n threads; results stay in input order", wholeNumber(1, MOST_JOBS))
    .option("--shard <i/n>", "take every nth instance, starting at the ith", shard);
}
