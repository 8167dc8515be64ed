// The commands, and which flags each takes.
import { Command } from "commander";
import { solveCommand } from "./commands/solve.js";
import {
  answerFlags,
  batchFlags,
  classFlags,
  cutFlags,
  jsonFlag,
  lanesFlag,
  limitFlags,
  listFlags,
  pictureFlags,
  quietFlag,
  solveFlags,
  targetFlags,
} from "./flags/commands.js";
import { edgeDataFlag, readingFlags, ruleFlags } from "./flags/reading.js";
import { watchRepeats } from "./flags/values.js";
import { keepQuiet, print, warn, warnNotices } from "./system/streams.js";

/** Set by the build: that of the package which holds the command. */
declare const SFVS_VERSION: string;

const FILE = 'an instance, table or graph; it may be gzipped, or "-" for standard input';

const EXAMPLES = `
Examples:
  sfvs inspect bookings.csv
  sfvs solve bookings.csv --start from --end to --weight price --kept rest.csv
  sfvs solve requests.csv --capacity 3 --lanes room --kept plan.csv
  sfvs solve network.graphml --terminals a,b --time-limit 10 --json
  madge --json src | sfvs solve - --remove edges
  sfvs generate interval:n=1000,depth=10 | sfvs solve -

Exit status: 0 answered; 1 infeasible, invalid or over --max-weight; 2 bad input or usage.`;

type Adder = (command: Command) => Command;

function reader(command: Command, description: string, ...adders: Adder[]): Command {
  return [...adders, readingFlags].reduce(
    (to, add) => add(to),
    command.description(description).argument("<file>", FILE),
  );
}

const COMMANDS: { readonly [name: string]: (command: Command) => Command | Promise<Command> } = {
  solve: (command) =>
    reader(
      command,
      "find the lightest rows, vertices or edges to remove",
      ...[jsonFlag, quietFlag, answerFlags, limitFlags, solveFlags, ruleFlags],
      lanesFlag("give each kept interval a place, such as a room, in this new column of --kept"),
      batchFlags,
    ).action((file, flags) => solveCommand("solve", file, flags)),
  inspect: (command) =>
    reader(command, "show how a file is read, and a solve to try", jsonFlag, ruleFlags).action(async (file, flags) =>
      (await import("./commands/inspect.js")).inspectCommand(file, flags),
    ),
  verify: (command) =>
    reader(
      command,
      "check a solution",
      ...[jsonFlag, quietFlag, ruleFlags],
      lanesFlag("the solution is a plan that --kept wrote, with its places in this column"),
    )
      .argument("<solution>", "a result in JSON, a file that --removed wrote, or an id or edge per line")
      .action(async (file, solution, flags) =>
        (await import("./commands/verify.js")).verifyCommand(file, solution, flags),
      ),
  recognize: (command) =>
    reader(
      command,
      "say which classes hold the graph, with evidence",
      jsonFlag,
      quietFlag,
      classFlags,
      batchFlags,
    ).action(async (file, flags) => (await import("./commands/recognize.js")).recognizeCommand(file, flags)),
  enumerate: (command) =>
    reader(command, "list every minimal solution, one to a line", jsonFlag, quietFlag, listFlags, batchFlags).action(
      async (file, flags) => (await import("./commands/enumerate.js")).enumerateCommand(file, flags),
    ),
  "multiway-cut": (command) =>
    reader(
      command,
      "find the lightest vertices that separate all terminals",
      ...[jsonFlag, quietFlag, answerFlags, limitFlags, cutFlags, batchFlags],
    ).action((file, flags) => solveCommand("multiway-cut", file, flags)),
  convert: (command) =>
    reader(command, "write the instance in another format", targetFlags, quietFlag, edgeDataFlag, batchFlags).action(
      async (file, flags) => (await import("./commands/convert.js")).convertCommand(file, flags),
    ),
  draw: (command) =>
    reader(
      command,
      "draw the instance and its solution as SVG",
      ...[pictureFlags, quietFlag, limitFlags, ruleFlags],
      lanesFlag("draw the plan, with a row for each place"),
    ).action(async (file, flags) => (await import("./commands/draw.js")).drawCommand(file, flags)),
  async generate(command) {
    const { familyHelp, generateCommand } = await import("./commands/generate.js");
    return quietFlag(targetFlags(command))
      .description("write a seeded random instance")
      .argument("<spec>", "such as interval:n=1000,depth=10")
      .addHelpText("after", familyHelp)
      .action(generateCommand);
  },
};

/** @throws CommanderError after help, the version, or a fault in the usage has been printed. */
export async function runProgram(words: readonly string[]): Promise<void> {
  const repeats: string[] = [];
  let help = "";
  const program = new Command("sfvs")
    .description("Finds the lightest set of vertices whose removal leaves no cycle through a terminal.")
    .version(SFVS_VERSION)
    .addHelpText("after", EXAMPLES)
    .configureOutput({
      writeOut(text) {
        help += text;
      },
      writeErr: (text) => warn(text.replace(/^error:/, "sfvs:").trimEnd()),
    })
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride()
    .hook("preAction", (_, command) => {
      if (command.opts().quiet) keepQuiet();
      warnNotices(repeats);
    });
  // Declaring a few hundred flags takes longer than a small solve, so a command that is named is declared alone.
  for (const name of Object.hasOwn(COMMANDS, words[0]) ? [words[0]] : Object.keys(COMMANDS)) {
    watchRepeats(await COMMANDS[name](program.command(name)), (notice) => repeats.push(notice));
  }
  try {
    await program.parseAsync(words, { from: "user" });
  } finally {
    if (help) await print(help);
  }
}
