// The commands and their flags.

import { OUTPUT_FORMATS } from "@sfvs/io";
import { CLASSES, SOLVERS } from "@sfvs/solve";
import { Command, Option } from "commander";
import { convertCommand } from "./commands/convert.js";
import { drawCommand } from "./commands/draw.js";
import { enumerateCommand } from "./commands/enumerate.js";
import { generateCommand } from "./commands/generate.js";
import { recognizeCommand } from "./commands/recognize.js";
import { solveCommand } from "./commands/solve.js";
import { verifyCommand } from "./commands/verify.js";
import {
  appended,
  batchFlags,
  inputFlags,
  jsonFlag,
  limitFlags,
  rowFlags,
  ruleFlags,
  watchRepeats,
  wholeNumber,
} from "./flags.js";
import { warnNotices } from "./system/streams.js";
import { version } from "./system/version.js";

const FILE = 'an instance, table or graph; it may be gzipped, or "-" for standard input';

const EXAMPLES = `
Examples:
  sfvs solve bookings.csv --start from --end to --weight price --kept rest.csv
  sfvs solve network.graphml --terminals a,b --time-limit 10 --json
  sfvs recognize graph.txt --explain
  sfvs generate interval:n=1000,depth=10 | sfvs solve -

Exit status: 0 answered; 1 infeasible, or an invalid solution; 2 bad input or usage.`;

type Adder = (command: Command) => Command;

export function createProgram(): Command {
  const program = new Command("sfvs")
    .description("Finds the lightest set of vertices whose removal leaves no cycle through a terminal.")
    .version(version())
    .addHelpText("after", EXAMPLES)
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "sfvs:")) })
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();

  const reader = (name: string, description: string, ...adders: Adder[]): Command =>
    [...adders, inputFlags].reduce(
      (command, add) => add(command),
      program.command(name).description(description).argument("<file>", FILE),
    );

  reader(
    "solve",
    "find the lightest vertices or rows to remove",
    jsonFlag,
    rowFlags,
    limitFlags,
    solverFlags,
    ruleFlags,
    batchFlags,
  ).action((file, flags) => solveCommand("solve", file, flags));
  reader("verify", "check a solution", jsonFlag, ruleFlags)
    .argument("<solution>", "a result in JSON, or an id per line")
    .action(verifyCommand);
  reader("recognize", "say which classes hold the graph, with evidence", jsonFlag, classFlags, batchFlags).action(
    recognizeCommand,
  );
  reader("enumerate", "list every minimal solution, one to a line", jsonFlag, listFlags, batchFlags).action(
    enumerateCommand,
  );
  reader(
    "multiway-cut",
    "find the lightest vertices that separate all terminals",
    jsonFlag,
    rowFlags,
    limitFlags,
    cutFlags,
    batchFlags,
  ).action((file, flags) => solveCommand("multiway-cut", file, flags));
  reader("convert", "write the instance in another format", targetFlags, ruleFlags, batchFlags).action(convertCommand);
  reader("draw", "draw the instance and its solution as SVG", pictureFlags, limitFlags, ruleFlags).action(drawCommand);
  targetFlags(program.command("generate"))
    .description("write a seeded random instance")
    .argument("<spec>", "such as interval:n=1000,depth=10")
    .addHelpText("after", FAMILIES)
    .action(generateCommand);
  for (const command of program.commands) watchRepeats(command, (notice) => warnNotices([notice]));
  return program;
}

const FAMILIES = `
Families:
  interval:n,depth   circular-arc:n,depth   permutation:n[,band]
  cobipartite:n,density   general:n,degree   sparse:n,degree
Each also takes seed, terminals (a share), boost (a factor on terminals' weights),
weights (random, unit or length) and as=edges (hide the model).`;

function solverFlags(command: Command): Command {
  return command
    .addOption(new Option("--solver <name>", "force one solver").choices(SOLVERS))
    .option("--reference", "run the paper's algorithms, which suit small instances");
}

function cutFlags(command: Command): Command {
  return command.option("--deletable-terminals", "let terminals be removed too");
}

function classFlags(command: Command): Command {
  return command
    .option("--class <name>", `only this one of ${CLASSES.join(", ")}; repeatable`, appended)
    .option("--explain", "find a minimal obstruction for each no")
    .option("--dense-limit <n>", "the most vertices for the cubic circular-arc test (default: 4000)", wholeNumber(0));
}

function listFlags(command: Command): Command {
  return command
    .option("--limit <n>", "stop after n solutions", wholeNumber(0))
    .option("--count", "print only their number");
}

function targetFlags(command: Command): Command {
  return command
    .addOption(new Option("--to <format>", "default: by the name of the output, else json").choices(OUTPUT_FORMATS))
    .option("-o, --output <out>", "write to a file instead of standard output");
}

function pictureFlags(command: Command): Command {
  return command
    .option("-o, --output <out>", "write to a file instead of standard output")
    .option("--solution <file>", "show this solution, and any cycle it leaves, instead of solving")
    .addOption(new Option("--no-solve", "show the instance alone").conflicts("solution"))
    .addOption(new Option("--obstruction <class>", "highlight why the graph is not in a class").choices(CLASSES))
    .addOption(new Option("--view <view>", "a model's geometry, or its graph").choices(["model", "graph"]))
    .addOption(new Option("--theme <theme>", "default: light").choices(["light", "dark", "auto"]))
    .option("--width <pixels>", "of the picture", wholeNumber(280, 4000))
    .option("--title <text>", "above the picture");
}
