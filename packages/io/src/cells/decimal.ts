import { parseNumber } from "./number.js";
import type { Readings } from "./readings.js";
import type { Stretch } from "./stretch.js";

const ZERO = 48;
const MINUS = 45;
const POINT = 46;
const COMMA = 44;
/** So many digits are an exact integer, and one division by a power of ten then rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));
const LONGEST = 400;

const CURRENCY = /(?:US|R|A|C)?\$|[€£¥₹₽₩₪₺]|zł|Kč|kr\.?|CHF|EUR|USD|GBP/;
const DECORATED = new RegExp(`^([+-]?) ?(?:${CURRENCY.source})? ?([+-]?)([\\d.,].*?) ?(?:(%)|${CURRENCY.source})?$`);
const POINT_NUMBER =
  /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;
const COMMA_NUMBER = /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:,(\d+))?(?:e([+-]?\d{1,4}))?$/i;

/**
 * Reads a trimmed number as a spreadsheet shows it, first with a decimal point and second with a decimal comma. It may
 * have thousands separators, a currency sign, a percent sign, or an accountant's brackets for a minus.
 *
 * @returns Whether it is a number either way.
 * @throws InputError for an integer that a double cannot hold.
 */
export function readDecimal(cell: Stretch, into: Readings): boolean {
  return readPlainDecimal(cell, into) || readDecorated(cell.text, into);
}

/** {@link readDecimal} for the usual case: a few digits, with at most a minus and one mark. False for any other. */
export function readPlainDecimal(cell: Stretch, into: Readings): boolean {
  const { codes, to } = cell;
  const negative = codes[cell.from] === MINUS;
  const from = negative ? cell.from + 1 : cell.from;
  if (to <= from || to - from > EXACT_DIGITS) return false;
  let digits = 0;
  let mark = -1;
  for (let at = from, zero = ZERO; at < to; at++) {
    const code = codes[at];
    if ((code - zero) >>> 0 <= 9) digits = 10 * digits + (code - zero);
    else if ((code === POINT || code === COMMA) && mark < 0 && at < to - 1) mark = at;
    else return false;
  }
  const whole = negative ? 0 - digits : digits;
  if (mark < 0) return into.set(whole, whole);
  const places = to - 1 - mark;
  const mayGroup = places === 3 && mark > from && mark - from <= 3 && codes[from] !== ZERO;
  const grouped = mayGroup ? whole : NaN;
  const decimal = whole / POWERS[places];
  return codes[mark] === POINT ? into.set(decimal, grouped) : into.set(grouped, decimal);
}

function readDecorated(text: string, into: Readings): boolean {
  if (text.length > LONGEST) return false;
  const plain = text.replace(/\s/g, " ").replace(/[−–]/g, "-").replace(/’/g, "'");
  const parts = DECORATED.exec(plain.replace(/^([$€£]? ?)\((.*)\)$/, "-$1$2"));
  if (parts === null || (parts[1] !== "" && parts[2] !== "")) return false;
  const [, before, after, body, percent] = parts;
  const value = (pattern: RegExp): number => {
    const match = pattern.exec(body);
    if (match === null) return NaN;
    const [, whole, , fraction = "", exponent = "0"] = match;
    const shift = Number(exponent) - (percent ? 2 : 0);
    const digits = `${before}${after}${whole.replace(/\D/g, "")}${fraction && `.${fraction}`}`;
    return parseNumber(shift === 0 ? digits : `${digits}e${shift}`) ?? NaN;
  };
  return into.set(value(POINT_NUMBER), value(COMMA_NUMBER));
}

/** The currency sign of a number that {@link readDecimal} took, if it has one. */
export function currencyOf(text: string): string | undefined {
  const first = text.charCodeAt(0) - ZERO;
  const last = text.charCodeAt(text.length - 1) - ZERO;
  return first >= 0 && first <= 9 && last >= 0 && last <= 9 ? undefined : CURRENCY.exec(text)?.[0];
}
