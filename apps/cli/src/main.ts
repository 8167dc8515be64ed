import { InputError, InternalError, SfvsError } from "@sfvs/core";
import { CommanderError } from "commander";
import { EXIT, raiseExitStatus } from "./exit.js";
import { runProgram } from "./program.js";
import { printable } from "./report/text.js";
import { memoryError } from "./system/memory.js";
import { isClosedPipe, standardError, standardOutput, warn } from "./system/streams.js";

/** Says what went wrong. @returns The exit status. */
function report(error: unknown): number {
  if (isClosedPipe(error)) return EXIT.answered;
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answered : EXIT.badInput;
  const refusal = error instanceof InputError ? error : memoryError(error);
  if (refusal) {
    warn(`sfvs: ${printable(refusal.at({ wording: "flags" }).message)}`);
    const asksForColumns = refusal.waysOut.some(({ options }) => "top" in options && "bottom" in options);
    if (asksForColumns) warn("sfvs inspect shows what is in the file, and proposes a command.");
    return EXIT.badInput;
  }
  if (error instanceof SfvsError && !(error instanceof InternalError)) {
    warn(`sfvs: ${printable(error.message)}`);
    return EXIT.fault;
  }
  warn(`sfvs: This is a fault in sfvs: ${printable(String(error))}`);
  const stack = process.env.SFVS_DEBUG && (error as Error | undefined)?.stack;
  warn(stack || "Please report it with the input. With SFVS_DEBUG=1 set, the command shows where it arose.");
  return EXIT.fault;
}

/** Input that is still open must not keep the command alive. */
async function end(status: number): Promise<void> {
  raiseExitStatus(status);
  await standardOutput.drained();
  await standardError.drained();
  process.exit();
}

process.on("uncaughtException", (error) => end(report(error)));
runProgram(process.argv.slice(2))
  .then(() => EXIT.answered, report)
  .then(end);
