import { type Id, InputError, type Problem, type Result } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";
import { readIds, readText } from "@sfvs/io";
import { InputFile } from "./system/input-file.js";

export interface Claim {
  readonly removed: readonly Id[];
  /** As a result states it. */
  readonly weight?: unknown;
}

/** Reads a result, a JSON list of ids, or an id per line. @throws InputError for an id that `problem` lacks. */
export async function readSolution(path: string, problem: Problem): Promise<Claim> {
  const source = new InputFile(path);
  const file = source.name;
  const text = await readText(source, { name: file });
  const index = IdIndex.of(problem.ids);
  // An id may begin with a bracket too.
  const isJson =
    /^\s*[[{]/.test(text) &&
    index.find(
      text
        .trim()
        .split(/[\r\n]/, 1)[0]
        .trim(),
    ) < 0;
  const claim = isJson ? parseClaim(text, file) : { removed: await readIds(text, { name: file }) };
  const stranger = claim.removed.find((id) => !["string", "number"].includes(typeof id) || index.find(id) < 0);
  if (stranger === undefined) return claim;
  const line = isJson ? 0 : text.split(/\r\n?|\n/).findIndex((row) => row.trim() === stranger) + 1;
  throw new InputError(`No vertex has the id ${quote(stranger)}.`, {
    file,
    line: line || undefined,
    hint: "Give a result or an id per line, and read the instance with the flags that it was solved with.",
  });
}

function parseClaim(text: string, file: string): Claim {
  let value: Partial<Claim>;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The solution is not valid JSON: ${(error as Error).message}.`, { file });
  }
  if (Array.isArray(value)) return { removed: value };
  if (Array.isArray(value.removed)) return value as Claim;
  throw new InputError('The solution has no list "removed".', { file, hint: "Give the output of solve --json." });
}

/** Reads the result of an earlier run. The instance may have changed since, so its ids are not looked up. */
export async function readEarlier(path: string): Promise<Pick<Result, "removed" | "removedEdges">> {
  const source = new InputFile(path);
  const file = source.name;
  const text = await readText(source, { name: file });
  if (text.trim() === "") {
    throw new InputError("The earlier result is empty.", {
      file,
      hint: "A shell empties the file after > before sfvs can read it, so write the new result under another name.",
    });
  }
  const { removed, removedEdges } = parseClaim(text, file) as Result;
  return removed.some(Array.isArray) ? { removed: [], removedEdges: removed as never } : { removed, removedEdges };
}
