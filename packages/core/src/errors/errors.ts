import { type WayOut, type Wording, wordWaysOut } from "./ways-out.js";

/** The base of every error that the sfvs packages throw on purpose. */
export class SfvsError extends Error {
  override name = "SfvsError";
}

export interface InputErrorDetails {
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** Advice that names no option, as a sentence: the columns that exist, or what to mend in the file. */
  readonly hint?: string;
  /** The options that would get past the error. */
  readonly waysOut?: readonly WayOut[];
  /** How the message names those options. Default: `"options"`. */
  readonly wording?: Wording;
}

/** Bad input or usage. The message reads `file:line: reason hint`. */
export class InputError extends SfvsError {
  override name = "InputError";
  /** The cause, as a sentence that holds the offending value. */
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;
  /** The way out in words: the advice, then the ways out. */
  readonly hint?: string;
  /** The part of `hint` that names no option. */
  readonly advice?: string;
  readonly waysOut: readonly WayOut[];
  readonly #wording: Wording | undefined;

  constructor(reason: string, details: InputErrorDetails = {}) {
    const { file, line, waysOut = [], wording } = details;
    const hint = [details.hint, wordWaysOut(waysOut, wording)].filter(Boolean).join(" ") || undefined;
    const place = line === undefined ? file : file === undefined ? `line ${line}` : `${file}:${line}`;
    super(`${place === undefined ? "" : `${place}: `}${reason}${hint === undefined ? "" : ` ${hint}`}`);
    this.reason = reason;
    this.file = file;
    this.line = line;
    this.hint = hint;
    this.advice = details.hint;
    this.waysOut = waysOut;
    this.#wording = wording;
  }

  /** The same error, with the parts of its place that it lacks taken from `place`, and in its wording if it has one. */
  at(place: Pick<InputErrorDetails, "file" | "line" | "wording">): InputError {
    const Kind = this.constructor as typeof InputError;
    return new Kind(this.reason, {
      file: this.file ?? place.file,
      line: this.line ?? place.line,
      hint: this.advice,
      waysOut: this.waysOut,
      wording: place.wording ?? this.#wording,
    });
  }
}

/** The input is well formed, but larger than a stated limit. */
export class LimitError extends InputError {
  override name = "LimitError";
}

/** A fault in sfvs itself, such as an answer that fails its check. */
export class InternalError extends SfvsError {
  override name = "InternalError";
}

const LONGEST_QUOTE = 60;

/** A user's value as a message shows it: short, on one line, and free of control characters. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (value instanceof Date) return "a Date";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  const text = JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  return text.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
