import { readLines } from "../../graph/line-reader.js";
import { BARE_OPTIONS, checkApplies } from "../../graph/options.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { blankSeparatedRows } from "../edges/format.js";

/** The kinds of interaction that Cytoscape's manual lists, and those of signalling networks. */
const KIND =
  /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts[ _-]?with|interacts|activates|inhibits|in-complex-with|controls-[a-z-]+)$/;

export const sif: Descriptor<"sif"> = {
  name: "sif",
  title: "SIF",
  endings: ["sif"],
  options: [...BARE_OPTIONS, "fixed"],
  claim,
  async read({ text }, options) {
    if (options.remove !== "edges") checkApplies(options, "SIF", BARE_OPTIONS);
    return readLines(text, new (await import("./reader.js")).SifReader(options));
  },
};

function claim(head: Head): Claim | undefined {
  const rows = blankSeparatedRows(head).filter((row) => row.length !== 1);
  if (rows.length === 0 || rows.some((row) => row.length < 3)) return undefined;
  const why = "the second field of each line is a kind of interaction";
  if (rows.every((row) => KIND.test(row[1]))) return { evidence: "pattern", why };
  const kinds = new Set(rows.map((row) => row[1]));
  const areFew =
    2 * kinds.size <= rows.length &&
    rows.every(([source, kind, target]) => /^\p{L}/u.test(kind) && !kinds.has(source) && !kinds.has(target));
  return areFew ? { evidence: "hint", why } : undefined;
}
