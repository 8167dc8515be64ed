#!/usr/bin/env node
import { InputError } from "@sfvs/core";
import { CommanderError } from "commander";
import { EXIT } from "./exit.js";
import { createProgram } from "./program.js";
import { printable } from "./report/text.js";
import { endQuietlyOnClosedPipe, warn } from "./system/streams.js";

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answered : EXIT.badInput;
  if (error instanceof InputError) {
    warn(`sfvs: ${printable(error.at({ wording: "flags" }).message)}`);
    return EXIT.badInput;
  }
  if (error instanceof RangeError && /allocation failed/i.test(error.message)) {
    warn("sfvs: This machine has too little memory for the instance.");
    return EXIT.badInput;
  }
  warn(`sfvs: This is a fault in sfvs. Please report it with the input.\n${(error as Error).stack ?? error}`);
  return EXIT.fault;
}

endQuietlyOnClosedPipe();
try {
  await createProgram().parseAsync();
} catch (error) {
  // Input that is still open must not keep a failed command alive.
  const status = exitStatusOf(error);
  process.stdout.write("", () => process.stderr.write("", () => process.exit(status)));
}
