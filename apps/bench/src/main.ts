import { availableParallelism, cpus } from "node:os";
import { Argument, Command } from "commander";
import { bounds } from "./sections/bounds.js";
import { capacity } from "./sections/capacity.js";
import { classes } from "./sections/classes.js";
import { command } from "./sections/command.js";
import { cuts } from "./sections/cuts.js";
import { directed } from "./sections/directed.js";
import { feedback } from "./sections/feedback.js";
import { growth } from "./sections/growth.js";
import { networks } from "./sections/networks.js";
import { pace } from "./sections/pace.js";
import { scaling } from "./sections/scaling.js";
import { size } from "./sections/size.js";
import { speed } from "./sections/speed.js";
import type { Section, Settings } from "./settings.js";

const SECTIONS: { readonly [name: string]: Section } = {
  ...{ speed, command, size, scaling, growth, bounds },
  ...{ classes, capacity, cuts, feedback },
  ...{ networks, pace, directed },
};

const program = new Command("npm run -s bench --")
  .description("Prints the benchmarks as Markdown, and fails if an answer is wrong.")
  .addArgument(new Argument("[sections...]", "default: all").choices(Object.keys(SECTIONS)))
  .option("--runs <n>", "how often sfvs runs on a generated instance", Number, 3)
  .option("--time-limit <seconds>", "for each contender on each question", Number, 10)
  .option("--cell-limit <seconds>", "for each run of the growth grid", Number, 5)
  .option("--only <pattern>", "keep the instances whose names match", (text) => new RegExp(text), /^/)
  .option("--python <program>", "the Python that has ortools and igraph", "python3")
  .option("--pictures <folder>", "write scaling.svg and growth.svg there")
  .option("--networks <folder>", "the graphs that apps/bench/networks.tsv asks about")
  .option("--pace <folder>", "the .graph files of PACE 2016, with any optima.tsv beside the folder")
  .option("--directed <folder>", "directed graphs, and the optima.tsv that lists them")
  .parse();

console.log(
  `${cpus()[0]?.model.trim()}, ${availableParallelism()} of ${cpus().length} cores, Node ${process.versions.node}.`,
);
for (const name of program.args.length > 0 ? program.args : Object.keys(SECTIONS))
  SECTIONS[name](program.opts<Settings>());
