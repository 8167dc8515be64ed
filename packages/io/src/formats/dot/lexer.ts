import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { cutShort } from "../../graph/errors.js";
import { checkDocumentSize } from "../../source/size.js";
import { isSpace } from "../../syntax/fields.js";

/** `kind` is "id", a keyword in lower case, or the punctuation itself. */
export type Emit = (kind: string, text: string) => void;

const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;
const NUMERAL = /^-?(?:\.\d+|\d+(?:\.\d*)?)$/;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isLetter(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || (code >= 128 && !isSpace(code));
}

/** Cuts the lines of DOT into tokens. Strings and comments may run over several lines. */
export class DotLexer {
  readonly #emit: Emit;
  #inside?: "comment" | "quoted string" | "HTML string";
  #openedOn = 0;
  /** The angle brackets that are open in an HTML string. */
  #brackets = 0;
  /** The string so far. A quoted one waits for the next token, since `+` would add to it. */
  #string?: string;
  #afterPlus = false;

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  line(line: string, number: number): void {
    let at = this.#inside === undefined ? 0 : this.#resume(line, 0);
    while (at < line.length) {
      if (isSpace(line.charCodeAt(at))) at++;
      else at = this.#token(line, at, number);
    }
  }

  end(): void {
    if (this.#inside !== undefined) throw cutShort(`This ${this.#inside} is never closed.`, this.#openedOn);
    this.#release();
  }

  /** Takes what starts at `at`, and returns where it ends. */
  #token(line: string, at: number, number: number): number {
    const first = line[at];
    const second = line[at + 1];
    if (first === "#" || (first === "/" && second === "/")) return line.length;
    if (first === '"' || first === "<" || (first === "/" && second === "*")) return this.#open(line, at, number);
    if (first === "+" && this.#string !== undefined && !this.#afterPlus) {
      this.#afterPlus = true;
      return at + 1;
    }
    this.#release();
    if (first === "-" && (second === "-" || second === ">")) return this.#mark(second === "-" ? "--" : "->", at);
    return "{}[]=;,:".includes(first) ? this.#mark(first, at) : this.#word(line, at);
  }

  #mark(mark: string, at: number): number {
    this.#emit(mark, mark);
    return at + mark.length;
  }

  #word(line: string, from: number): number {
    const isName = isLetter(line.charCodeAt(from));
    let end = from + 1;
    for (; end < line.length; end++) {
      const code = line.charCodeAt(end);
      if (!isDigit(code) && !isLetter(code) && (isName || code !== 46)) break;
    }
    const word = line.slice(from, end);
    if (!isName && !NUMERAL.test(word)) {
      throw new InputError(`${quote(word)} is neither a name nor a number in DOT.`, {
        hint: "Put the whole id or value in double quotes.",
      });
    }
    this.#emit(isName && KEYWORD.test(word) ? word.toLowerCase() : "id", word);
    return end;
  }

  #open(line: string, at: number, number: number): number {
    this.#openedOn = number;
    if (line[at] === "/") {
      this.#inside = "comment";
      return this.#resume(line, at + 2);
    }
    if (line[at] === "<" || !this.#afterPlus) this.#release();
    this.#inside = line[at] === "<" ? "HTML string" : "quoted string";
    this.#string ??= "";
    this.#afterPlus = false;
    this.#brackets = 1;
    return this.#resume(line, at + 1);
  }

  #resume(line: string, from: number): number {
    if (this.#inside === "quoted string") return this.#quoted(line, from);
    if (this.#inside === "HTML string") return this.#html(line, from);
    const end = line.indexOf("*/", from);
    return end < 0 ? line.length : this.#close("", end + 2);
  }

  /** A backslash escapes a quote or a line end. Any other stays, and two in a row escape nothing. */
  #quoted(line: string, start: number): number {
    let from = start;
    for (let at = from; at < line.length; at++) {
      if (line[at] === '"') return this.#close(line.slice(from, at), at + 1);
      if (line[at] !== "\\") continue;
      if (at + 1 === line.length || line[at + 1] === '"') {
        from = this.#goOn(line.slice(from, at), at + 1);
        if (from === line.length) return from;
      }
      at++;
    }
    return this.#goOn(`${line.slice(from)}\n`, line.length);
  }

  #html(line: string, from: number): number {
    for (let at = from; at < line.length; at++) {
      if (line[at] === "<") this.#brackets++;
      else if (line[at] === ">" && --this.#brackets === 0) return this.#close(line.slice(from, at), at + 1);
    }
    return this.#goOn(`${line.slice(from)}\n`, line.length);
  }

  /** Adds to the string, and returns `next`. */
  #goOn(part: string, next: number): number {
    const string = this.#string ?? "";
    checkDocumentSize(string.length + part.length, "string", this.#openedOn);
    if (part !== "") this.#string = string + part;
    return next;
  }

  #close(rest: string, end: number): number {
    this.#inside = undefined;
    return this.#goOn(rest, end);
  }

  #release(): void {
    if (this.#afterPlus) throw new InputError('Expected a quoted string after "+".');
    if (this.#string === undefined) return;
    const text = this.#string;
    this.#string = undefined;
    this.#emit("id", text);
  }
}
