import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseNumber } from "../cells/number.js";

const ZERO = 48;

/** White space, a control character or a no-break space. */
export function isSpace(code: number): boolean {
  return code <= 32 || code === 160;
}

/** A cursor over the fields of a line, which spaces separate. It makes no list of them, and no string of an integer. */
export class Fields {
  #line = "";
  #at = 0;

  start(line: string): this {
    this.#line = line;
    this.#advance(0);
    return this;
  }

  get done(): boolean {
    return this.#at >= this.#line.length;
  }

  /** The first character of the next field, or "". */
  peek(): string {
    return this.#line.charAt(this.#at);
  }

  /** The next field, or "". */
  word(): string {
    const line = this.#line;
    const from = this.#at;
    let end = from;
    while (end < line.length && !isSpace(line.charCodeAt(end))) end++;
    this.#advance(end);
    return line.slice(from, end);
  }

  /** The next field, which may be in double quotes and then hold spaces. */
  label(): string {
    if (this.peek() !== '"') return this.word();
    const from = this.#at + 1;
    let end = this.#line.indexOf('"', from);
    // Writers leave quotes inside a label as they are, so only one at the end of a field closes it.
    while (end >= 0 && end + 1 < this.#line.length && !isSpace(this.#line.charCodeAt(end + 1))) {
      end = this.#line.indexOf('"', end + 1);
    }
    if (end < 0) throw new InputError(`The quote before ${quote(this.#line.slice(from))} is not closed.`);
    this.#advance(end + 1);
    return this.#line.slice(from, end);
  }

  /** @throws InputError, which says that it expected `what`, unless the next field is all digits. */
  natural(what: string): number {
    const line = this.#line;
    let value = 0;
    let end = this.#at;
    for (; end < line.length; end++) {
      const digit = line.charCodeAt(end) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    if (end === this.#at || (end < line.length && !isSpace(line.charCodeAt(end)))) throw expected(what, this.word());
    this.#advance(end);
    return value;
  }

  /** The next field, a vertex of 1..n, as a number from 0. */
  vertex(n: number): number {
    const number = this.natural("a vertex number");
    if (number < 1 || number > n) throw new InputError(`Vertex ${number} is not among the vertices 1 to ${n}.`);
    return number - 1;
  }

  /** Passes over a sign that opens the next field. */
  unsigned(): this {
    if (this.peek() === "-" || this.peek() === "+") this.#at++;
    return this;
  }

  /** @throws InputError, which says that it expected `what`, unless the next field is a finite number. */
  number(what: string): number {
    const word = this.word();
    const value = parseNumber(word);
    if (value === undefined) throw expected(what, word);
    return value;
  }

  /** The value of an edge, which need not be exact or finite, and may have Fortran's `D` before its exponent. */
  edgeValue(): number {
    const word = this.word();
    const value = word === "" ? Number.NaN : Number(word);
    if (!Number.isNaN(value)) return value;
    const respelled = word.replace(/d/i, "e").replace(/inf$/i, "Infinity");
    if (word === "" || Number.isNaN(Number(respelled))) throw expected("a number", word);
    return Number(respelled);
  }

  /** @throws InputError if a field is left. */
  end(): void {
    if (!this.done) throw expected("the end of the line", this.word());
  }

  #advance(from: number): void {
    let at = from;
    while (at < this.#line.length && isSpace(this.#line.charCodeAt(at))) at++;
    this.#at = at;
  }
}

function expected(what: string, found: string): InputError {
  return new InputError(`Expected ${what}, but ${found === "" ? "the line ends" : `found ${quote(found)}`}.`);
}
