import { readLines } from "../../graph/line-reader.js";
import { BARE_OPTIONS } from "../../graph/options.js";
import { dataLines } from "../../syntax/preamble.js";
import { type Claim, type Descriptor, declared, type Head } from "../descriptor.js";

/** So many comments, and nothing else, are no list of edges from a vertex "c". */
const MANY_COMMENTS = 100;

function claim({ lines }: Head): Claim | undefined {
  const rows = dataLines(lines);
  const first = rows.find((row) => !/^c(?:\s|$)/.test(row));
  if (first !== undefined) return declared(/^p\s+[a-z]\S*(?:\s+\d+){2,}$/i.test(first), 'it opens with a "p" line');
  const isProse = rows.length > MANY_COMMENTS && rows.some((row) => row.split(/\s+/).length !== 2);
  return isProse ? { evidence: "pattern", why: 'it opens with many "c" lines' } : undefined;
}

export const dimacs: Descriptor<"dimacs"> = {
  name: "dimacs",
  title: "DIMACS",
  endings: ["dimacs", "col", "clq", "gr"],
  options: BARE_OPTIONS,
  claim,
  read: async ({ text }, options) => readLines(text, new (await import("./reader.js")).DimacsReader(options)),
};
