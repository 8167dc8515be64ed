import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { isSpace } from "../../syntax/fields.js";
import { isNumeric } from "./header.js";

/** A space stands for any run of white space. With a tab, comma or semicolon, ids may hold spaces. */
export type Separator = " " | "\t" | "," | ";";

const STATEMENT = /\s->\s/;

/** Whatever follows so many fields is one more. */
export const MOST_FIELDS = 100;

/** Whether a line is two ids and at most a weight or a dictionary, and so neither a list of neighbours nor a phrase. */
export function isPlainEdge(fields: readonly string[]): boolean {
  return fields.length === 2 || (fields.length === 3 && (fields[2][0] === "{" || isNumeric(fields[2])));
}

/** Which way each line or arrow points. */
export const LINKS: ReadonlyMap<string, string> = new Map(
  Object.entries({ nowhere: "- -- ---", right: "-> --> => →", left: "<- <-- ←", both: "<-> <--> ↔" }).flatMap(
    ([way, links]) => links.split(" ").map((link) => [link, way]),
  ),
);

/** The line or arrow that is drawn between the two ids, as in `a -- b`. */
export function linkIn(fields: readonly string[]): string | undefined {
  return fields.length > 2 && LINKS.has(fields[1]) ? fields[1] : undefined;
}

/** The separator of a file whose first edge is `line`. */
export function separatorOf(line: string): Separator {
  const start = line.trim().slice(0, 1000);
  if (/^[^\t]+\t/.test(start) && !/^\d+ +\d+\s/.test(start) && !/\t\s*[#{]/.test(start)) return "\t";
  const mark = /^(?:"[^"]*"|[^\s,;"]+) *([,;])(?:\s*[^\s,;]+\s*(?:$|[,;#])|\s*")/.exec(start)?.[1];
  return (mark ?? " ") as Separator;
}

/**
 * The fields of a line, without its comment. A field in double quotes takes the escapes of JSON, and a dictionary
 * after the two ids is one field. Linear in the line.
 */
export function splitEdgeLine(text: string, separator: Separator, most = MOST_FIELDS): string[] {
  // A statement of DOT ends in a semicolon, which is no part of its last id.
  const line = text.endsWith(";") && STATEMENT.test(text) ? text.slice(0, -1) : text;
  // Lines that were typed in often have spaces where the others have tabs.
  const mark = separator === " " || !line.includes(separator) ? undefined : separator;
  const fields: string[] = [];
  for (let at = 0; ; ) {
    while (at < line.length && isSpace(line.charCodeAt(at))) at++;
    if (at >= line.length || startsComment(line, at, fields.length)) break;
    if ((line[at] === "{" && fields.length >= 2) || fields.length === most) return [...fields, line.slice(at)];
    const quoted = line[at] === '"';
    const closed = quoted ? endOfQuote(line, at) : at;
    const end = endOfField(line, closed, mark);
    const field = mark === undefined ? line.slice(at, end) : line.slice(at, end).trimEnd();
    fields.push(quoted && field.length === closed - at ? unquoted(field) : field);
    at = end + 1;
  }
  return mark !== undefined && fields.every((field) => field === "") ? [] : fields;
}

/** Only the second field may start with `#`, as a hashtag does. */
function startsComment(line: string, at: number, field: number): boolean {
  if (line[at] === "#") return field !== 1 || at + 1 === line.length || isSpace(line.charCodeAt(at + 1));
  return field !== 1 && (line[at] === "%" || line.startsWith("//", at));
}

function endOfField(line: string, from: number, mark: string | undefined): number {
  let end = from;
  if (mark === undefined) while (end < line.length && !isSpace(line.charCodeAt(end))) end++;
  else while (end < line.length && line[end] !== mark && !line.startsWith(" # ", end)) end++;
  return end;
}

function endOfQuote(line: string, from: number): number {
  for (let at = from + 1; at < line.length; at++) {
    if (line[at] === "\\") at++;
    else if (line[at] === '"') return at + 1;
  }
  throw new InputError(`The quote before ${quote(line.slice(from + 1))} is not closed.`);
}

function unquoted(field: string): string {
  if (!field.includes("\\")) return field.slice(1, -1);
  try {
    return JSON.parse(field);
  } catch {
    // A backslash that starts no escape stands for itself, as in a Windows path.
    return field.slice(1, -1);
  }
}
