import { InputError } from "@sfvs/core";
import { readOnlyLine } from "../../graph/line-reader.js";
import { GRAPH_OPTIONS } from "../../graph/options.js";
import type { Option } from "../../options.js";
import type { Reading, ReadOptions } from "../../types.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { readJson, readJsonText } from "./read.js";
import { writeJson } from "./writer.js";

/** Each kind of document takes some of them. */
const OPTIONS: readonly Option[] = [
  ...GRAPH_OPTIONS,
  "source",
  "target",
  "start",
  "end",
  "endpoints",
  "top",
  "bottom",
  "group",
];

export const json: Descriptor<"json"> = {
  name: "json",
  title: "JSON",
  endings: ["json", "cyjs"],
  options: OPTIONS,
  claim,
  read: ({ text }, options) => readJson(text, options),
  write: writeJson,
};

export const jsonl: Descriptor<"jsonl"> = {
  name: "jsonl",
  title: "JSON Lines",
  endings: ["jsonl", "ndjson"],
  options: OPTIONS,
  claim: ({ text }) =>
    /^\{[^\r\n]*\}[ \t]*[\r\n]\s*\{\s*["}]/.test(text)
      ? { evidence: "certain", why: "its first two lines are JSON objects" }
      : undefined,
  read: ({ text }, options) => readOnlyLine(text, (line) => readJsonLine(line, options)),
  batch: readJsonLine,
};

function claim({ text }: Head): Claim | undefined {
  if (/^(?:\{\s*["}]|\[\s*[[{\]])/.test(text)) return { evidence: "declaration", why: "it opens as JSON does" };
  return text[0] === "{" ? { evidence: "options", why: 'it opens with "{"' } : undefined;
}

function readJsonLine(line: string, options: ReadOptions): Reading {
  try {
    return Object.assign(readJsonText(line, options), { format: "jsonl" });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Its line would count within this one.
    throw new (error.constructor as typeof InputError)(error.reason, { hint: error.advice, waysOut: error.waysOut });
  }
}

/** Whether an object fills the first line of a text, however long, and another opens the next. */
export async function opensWithTwoObjects(text: AsyncIterable<string>): Promise<boolean> {
  // Only the first and last marks of the line, and the first after it, matter.
  let seam = "";
  for await (const piece of text) {
    seam = (seam + piece).trimStart();
    if (seam !== "" && seam[0] !== "{") return false;
    // Most JSON is one long line, which `includes` passes over many times as fast as a pattern does.
    const end = seam.includes("\n") || seam.includes("\r") ? seam.search(/[\r\n]/) : -1;
    const last = (end < 0 ? seam : seam.slice(0, end)).trimEnd().slice(-1);
    const next = end < 0 ? "" : seam.slice(end).trimStart();
    if (next !== "") return last === "}" && next.startsWith("{");
    seam = seam && `{${last}${end < 0 ? "" : "\n"}`;
  }
  return false;
}
