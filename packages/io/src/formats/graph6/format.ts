import { readOnlyLine } from "../../graph/line-reader.js";
import { UNORDERED_OPTIONS } from "../../graph/options.js";
import type { Reading, ReadOptions } from "../../types.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { HEADER, orderAt, readGraph6Line, triangleLength } from "./reader.js";
import { writeGraph6, writeSparse6 } from "./writer.js";

/** A line of so many characters from "?" to "~" is no word. */
const LONG_LINE = 1000;

/** The two may be mixed in a file, so they differ only in the first line that they claim, and in what they write. */
function sixBitFormat<Name extends "graph6" | "sparse6">(name: Name): Omit<Descriptor<Name>, "endings"> {
  const batch = (line: string, options: ReadOptions): Reading => readGraph6Line(line, name, options);
  return {
    name,
    title: name,
    options: UNORDERED_OPTIONS,
    claim: (head) => (/^(?:>>s|:)/.test(head.text) === (name === "sparse6") ? claim(head) : undefined),
    read: ({ text }, options) => readOnlyLine(text, (line) => batch(line, options)),
    batch,
  };
}

function claim({ text }: Head): Claim | undefined {
  const lines = text.split(/\r\n?|\n/, 2);
  const line = lines[0].trimEnd();
  if (HEADER.test(line)) return { evidence: "declaration", why: "it opens with that header" };
  // A short word such as "Day" is graph6, and may as well be the title of a table.
  if (!/^[:&]?[?-~]+$/.test(line) || /[,;\t]\S/.test(lines[1] ?? "")) return undefined;
  const { n, next } = orderAt(line, 0);
  const length = next + triangleLength(n);
  const isCut = lines.length === 1 && line.length > LONG_LINE && line.length < length;
  const fits = /^[:&]/.test(line) || line.length === length || isCut;
  return fits ? { evidence: "pattern", why: "its first line is a graph in that code" } : undefined;
}

export const graph6: Descriptor<"graph6"> = {
  ...sixBitFormat("graph6"),
  endings: ["g6", "graph6", "d6"],
  write: writeGraph6,
};

export const sparse6: Descriptor<"sparse6"> = {
  ...sixBitFormat("sparse6"),
  endings: ["s6", "sparse6"],
  write: writeSparse6,
};
