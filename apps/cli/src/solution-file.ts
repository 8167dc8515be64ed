// The files that hold a solution: one to check or to draw, and an earlier one to prefer.
import { type Id, InputError, type Problem, type Result } from "@sfvs/core";
import { type ReadOptions, readRemoval, readText } from "@sfvs/io";
import type { Removal } from "@sfvs/solve";
import { InputFile } from "./system/input-file.js";

/** A solution as a file states it. */
export interface Claim extends Pick<Result, "capacity" | "gap" | "lanes"> {
  readonly removed: readonly Id[];
  readonly removedEdges?: readonly (readonly Id[])[];
  readonly weight?: unknown;
}

/** @throws InputError for an id or an edge that the instance lacks. */
export function readSolution(source: InputFile, problem: Problem, options: ReadOptions): Promise<Claim> {
  return readRemoval(source, problem, { ...options, name: source.name });
}

/** Reads the result of an earlier run. The instance may have changed since, so its ids are not looked up. */
export async function readEarlier(path: string): Promise<Removal> {
  const source = new InputFile(path);
  const file = source.name;
  const text = await readText(source, { name: file });
  if (text.trim() === "") {
    throw new InputError("The earlier result is empty.", {
      file,
      hint: "A shell empties the file after > before sfvs can read it, so write the new result under another name.",
    });
  }
  const earlier = parsed(text);
  if (Array.isArray(earlier) || Array.isArray(earlier?.removed)) return earlier as Removal;
  throw new InputError('--prefer takes a result, which is JSON with a list "removed".', {
    file,
    hint: "Give the output of solve --json.",
  });
}

function parsed(text: string): Partial<Result> | unknown[] | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
