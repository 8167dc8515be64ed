import { printable } from "../report/text.js";
import { Descriptor } from "./descriptor.js";
import { fileError } from "./file-error.js";

export const standardOutput = new Descriptor(1);
export const standardError = new Descriptor(2);

let quiet = false;

/** From now on, notices and progress are not shown. */
export function keepQuiet(): void {
  quiet = true;
}

export function isQuiet(): boolean {
  return quiet;
}

/** @throws InputError if standard output cannot take `data`, or an error for which {@link isClosedPipe} holds. */
export async function print(data: string | Uint8Array): Promise<void> {
  try {
    await standardOutput.write(data);
  } catch (error) {
    throw isClosedPipe(error) ? error : fileError(error, "standard output", "written");
  }
}

export function printLines(lines: readonly string[]): Promise<void> {
  return print(`${lines.join("\n")}\n`);
}

/** A failure of standard error can be told to nobody. */
export function warn(text: string): void {
  standardError.write(`${text}\n`).catch(() => undefined);
}

export function warnNotices(notices: readonly string[] = []): void {
  if (quiet) return;
  for (const notice of notices) warn(`Note: ${printable(notice)}`);
}

/** A reader such as `head` closes the pipe when it has enough, and that is no error. */
export function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException | undefined)?.code ?? "");
}
