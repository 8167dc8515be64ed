// Finds places in JSON text for messages. `JSON.parse` gives none for a value, and none on every engine for an error.
import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { cutShort } from "../../graph/errors.js";
import { endOfString, lineAt } from "./parse.js";

export type Path = readonly (string | number)[];

const LITERAL = /^(?:true|false|null|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const WORD = /[^\s,:[\]{}"]*/y;

/** Steps through the tokens of a document that is no deeper than the limit on nesting. */
class Walker {
  readonly #text: string;
  readonly #visit: (path: Path, token: string, offset: number) => void;
  readonly #path: (string | number)[] = [];
  #token = "";
  #offset = 0;

  constructor(text: string, visit: (path: Path, token: string, offset: number) => void) {
    this.#text = text;
    this.#visit = visit;
  }

  /** Visits the first token of each value. @throws InputError at the first fault. */
  walk(): void {
    this.#advance();
    this.#value();
    if (this.#token !== "") {
      throw this.#fault("the end of the text", [
        { options: { format: "jsonl" }, purpose: "for an instance on each line" },
      ]);
    }
  }

  #advance(): void {
    const text = this.#text;
    let at = this.#offset + this.#token.length;
    while (at < text.length && " \t\r\n".includes(text[at])) at++;
    WORD.lastIndex = at;
    this.#offset = at;
    this.#token =
      text[at] === '"' ? text.slice(at, endOfString(text, at) + 1) : WORD.exec(text)?.[0] || text.charAt(at);
  }

  #take(token: string): boolean {
    if (this.#token !== token) return false;
    this.#advance();
    return true;
  }

  #value(): void {
    this.#visit(this.#path, this.#token, this.#offset);
    if (this.#take("[")) this.#members("]");
    else if (this.#take("{")) this.#members("}");
    else if (LITERAL.test(this.#token)) this.#advance();
    else this.#string("a value");
  }

  #members(close: "]" | "}"): void {
    if (this.#take(close)) return;
    let index = 0;
    do {
      this.#path.push(close === "]" ? index++ : this.#string("a name in double quotes"));
      if (close === "}" && !this.#take(":")) throw this.#fault('":"');
      this.#value();
      this.#path.pop();
    } while (this.#take(","));
    if (!this.#take(close)) throw this.#fault(`"," or "${close}"`);
  }

  #string(expected: string): string {
    if (this.#token[0] !== '"') throw this.#fault(expected);
    let value: string;
    try {
      value = JSON.parse(this.#token);
    } catch {
      throw this.#fault("a closed string, without line breaks or unknown escapes");
    }
    this.#advance();
    return value;
  }

  #fault(expected: string, waysOut?: WayOut[]): InputError {
    const offset = this.#token === "" ? this.#text.trimEnd().length : this.#offset;
    const line = lineAt(this.#text, offset);
    if (this.#token === "") return cutShort(`The JSON ends where ${expected} should follow.`, line);
    const column = offset - Math.max(this.#text.lastIndexOf("\n", offset), this.#text.lastIndexOf("\r", offset));
    return new InputError(`Invalid JSON at column ${column}: expected ${expected}, but found ${quote(this.#token)}.`, {
      line,
      waysOut,
    });
  }
}

/** @throws InputError at the first fault of syntax. */
export function checkSyntax(text: string): void {
  new Walker(text, () => {}).walk();
}

/** The line and first token of the value at `path` in valid JSON, or else of the nearest value around it. */
export function locate(text: string, path: Path): { line: number; token: string } {
  let found = { offset: 0, token: "" };
  new Walker(text, (at, token, offset) => {
    if (at.length <= path.length && at.every((step, i) => step === path[i])) found = { offset, token };
  }).walk();
  return { line: lineAt(text, found.offset), token: found.token };
}
