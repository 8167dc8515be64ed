import { InputError, LimitError } from "@sfvs/core";
import { checkCount } from "@sfvs/core/toolkit";
import { parseNumber } from "../../cells/number.js";
import { atLine, checkNesting } from "../../graph/errors.js";
import { LongList } from "./long-list.js";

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
/** Parsed, a value takes up to 32 bytes and a list or an object thrice that, so these fit in half a default heap. */
const MOST_VALUES = 64_000_000;
/** A list of edges is parsed in slices of so many members, if it has more than a few of them. */
const SLICE = 2 ** 16;
const MOST_SLICES_AT_ONCE = 16;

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

/** A list of edges in the outermost object. */
interface EdgeList {
  readonly key: string;
  /** Where it opens, the commas between its slices, and where it closes. */
  readonly cuts: number[];
}

/**
 * Parses JSON within the limits. An integer that `JSON.parse` would round in silence becomes infinite, as do the `NaN`
 * and `Infinity` that Python writes, so they are refused where a number matters and nowhere else. A long list of edges
 * becomes a {@link LongList}.
 *
 * @throws SyntaxError; LimitError if the nesting is too deep, or there are too many vertices, edges or values.
 */
export function parseJson(text: string): unknown {
  const { unfit, long } = scan(text);
  if (unfit.length === 0 && long.length === 0) return JSON.parse(text);
  let next = 0;
  const mended = (from: number, to: number): string => {
    const parts: string[] = [];
    let copied = from;
    for (; next < unfit.length && unfit[next] < to; next += 2) {
      parts.push(text.slice(copied, unfit[next]), "1e999");
      copied = unfit[next + 1];
    }
    return parts.join("") + text.slice(copied, to);
  };
  let outer = "";
  let from = 0;
  const lists = long.map(({ key, cuts }) => {
    outer += mended(from, cuts[0] + 1);
    from = cuts[cuts.length - 1];
    return [key, new LongList(cuts.slice(1).map((cut, at) => mended(cuts[at] + 1, cut)))];
  });
  const document = JSON.parse(outer + mended(from, text.length));
  return lists.length === 0 ? document : Object.assign(document, Object.fromEntries(lists));
}

/** Checks the limits in one pass, and finds the long lists of edges and where each unfit number starts and ends. */
function scan(text: string): { unfit: number[]; long: EdgeList[] } {
  const unfit: number[] = [];
  const long: EdgeList[] = [];
  const keys: string[] = [];
  let depth = 0;
  let key = "";
  let listed: Listed | undefined;
  let list: EdgeList | undefined;
  let count = 0;
  let values = 0;
  let valuesBefore = 0;
  let at = 0;
  try {
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        const from = at;
        at = endOfString(text, at);
        if (depth !== 1) continue;
        key = text.slice(from + 1, at);
        listed = LISTS.get(key);
        count = 1;
      } else if (code === COMMA) {
        values++;
        if (depth !== 2 || listed === undefined) continue;
        if (count % SLICE === 0) list?.cuts.push(at);
        checkCount(listed, ++count);
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        checkNesting(++depth);
        values += 3;
        if (depth === 1) keys.length = 0;
        if (depth !== 2 || listed === undefined || code !== OPEN_LIST || !/^\s*\{/.test(text)) continue;
        // `JSON.parse` would keep only the last.
        if (keys.includes(key)) throw new InputError(`There are two lists "${key}".`, { hint: "Join them." });
        keys.push(key);
        if (listed !== "edges") continue;
        list = { key, cuts: [at] };
        valuesBefore = values;
      } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
        if (--depth !== 1 || list === undefined) continue;
        if (list.cuts.push(at) > MOST_SLICES_AT_ONCE + 1) {
          long.push(list);
          values = valuesBefore + (values - valuesBefore) / (list.cuts.length - 1);
        }
        list = undefined;
      } else if ((code >= ZERO && code <= NINE) || code === CAPITAL_I || code === CAPITAL_N) {
        const from = at;
        while (continuesLiteral(text.charCodeAt(at + 1))) at++;
        if ((code > NINE || at - from >= LONG_INTEGER - 1) && isUnfit(text, from, at + 1)) {
          unfit.push(from, at + 1);
          if (unfit.length > MOST_VALUES / 4) break;
        }
      }
    }
  } catch (error) {
    throw atLine(error, lineAt(text, at));
  }
  if (list !== undefined && at >= text.length) throw new SyntaxError("A list is never closed");
  if (values <= MOST_VALUES && at >= text.length) return { unfit, long };
  throw new LimitError(
    `The JSON is over the limit of ${MOST_VALUES} values beside its edges, a list or an object counting as three.`,
    {
      hint: "Leave out the fields that are not needed, or save it as a table or an edge list, which are streamed.",
    },
  );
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
