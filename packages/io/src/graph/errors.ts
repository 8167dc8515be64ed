import { InputError, LIMITS, LimitError } from "@sfvs/core";

/** `error` with a line, if it is an input error that has none. */
export function atLine(error: unknown, line: number): unknown {
  return error instanceof InputError ? error.at({ line }) : error;
}

/** @throws LimitError if `depth` is over the limit. */
export function checkNesting(depth: number): void {
  if (depth > LIMITS.nesting) throw new LimitError(`The nesting is over the limit of ${LIMITS.nesting} levels.`);
}

export function cutShort(reason: string, line?: number): InputError {
  return new InputError(reason, { line, hint: "The file may have been cut short." });
}

export function secondGraph(): InputError {
  return new InputError("A second graph starts here.", { hint: "Put each graph in a file of its own." });
}
