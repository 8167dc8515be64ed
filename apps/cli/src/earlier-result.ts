// --prefer.
import { InputError, type Result } from "@sfvs/core";
import { readText } from "@sfvs/io";
import type { Removal } from "@sfvs/solve";
import { InputFile } from "./system/input-file.js";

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
