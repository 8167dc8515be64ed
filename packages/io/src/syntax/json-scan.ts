import { checkCount } from "@sfvs/core/toolkit";
import { parseNumber } from "../cells/index.js";
import { atLine, checkNesting } from "../graph/errors.js";

type Listed = "vertices" | "edges";

/** What the list under each key of the outermost object holds. */
const LISTS = new Map<string, Listed>([
  ["vertices", "vertices"],
  ["nodes", "vertices"],
  ["edges", "edges"],
  ["links", "edges"],
]);

const QUOTE = 34;
const COMMA = 44;
const POINT = 46;
const OPEN_LIST = 91;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const ZERO = 48;
const NINE = 57;
const CAPITAL_I = 73;
const CAPITAL_N = 78;
const BACKSLASH = 92;
/** Every integer of fewer digits is a double. */
const LONG_INTEGER = 16;

/** The line of `offset`, from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) line++;
  }
  return line;
}

/** Where the string that opens at `from` closes: its last quote, or the end of the text. */
export function endOfString(text: string, from: number): number {
  let at = from + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) break;
    if (code === BACKSLASH) at++;
  }
  return at;
}

/**
 * Readies text for `JSON.parse` in one pass. An integer that it would round in silence becomes `1e999`, as do the
 * `NaN` and `Infinity` that Python writes. So they are refused where a number matters, and nowhere else.
 *
 * @throws LimitError if the nesting is too deep, or a list of vertices or edges too long.
 */
export function guardJson(text: string): string {
  const parts: string[] = [];
  let copied = 0;
  let depth = 0;
  let listed: Listed | undefined;
  let count = 0;
  let at = 0;
  try {
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        const from = at;
        at = endOfString(text, at);
        if (depth === 1) [listed, count] = [LISTS.get(text.slice(from + 1, at)), 1];
      } else if (code === COMMA) {
        if (depth === 2 && listed !== undefined) checkCount(listed, ++count);
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) checkNesting(++depth);
      else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
      else if ((code >= ZERO && code <= NINE) || code === CAPITAL_I || code === CAPITAL_N) {
        const from = at;
        while (continuesLiteral(text.charCodeAt(at + 1))) at++;
        if ((code > NINE || at - from >= LONG_INTEGER - 1) && isUnfit(text, from, at + 1)) {
          parts.push(text.slice(copied, from), "1e999");
          copied = at + 1;
        }
      }
    }
  } catch (error) {
    throw atLine(error, lineAt(text, at));
  }
  return copied === 0 ? text : parts.join("") + text.slice(copied);
}

/** A digit, letter, sign or point. */
function continuesLiteral(code: number): boolean {
  return code <= NINE ? code >= 43 && code !== COMMA : (code | 32) >= 97 && (code | 32) <= 122;
}

function isUnfit(text: string, from: number, to: number): boolean {
  if (text.charCodeAt(from) > NINE) return /^(?:NaN|Infinity)$/.test(text.slice(from, to));
  // Most long literals are decimal fractions, which need no second look.
  for (let at = from; at < from + LONG_INTEGER; at++) if (text.charCodeAt(at) === POINT) return false;
  try {
    parseNumber(text.slice(from, to));
    return false;
  } catch {
    return true;
  }
}
