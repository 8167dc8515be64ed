import { InputError, type Notice, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { joinBytes } from "./bytes.js";

export const LEGACY = "windows-1252";
export const ANOTHER_ENCODING: WayOut = {
  options: { encoding: null },
  purpose: "to name another encoding, such as windows-1250, windows-1251, macintosh, shift_jis or gbk",
};
/** How common UTF-8 characters look when they are read as Windows-1252. */
const GARBLED_UTF8 = /Ã[¡-¿]|â€|[ÐÑ][°-¿][ÐÑ]/;
const NOTHING = new Uint8Array(0);

/**
 * Turns chunks of bytes into text. A byte order mark decides the encoding; then the caller's label; then the zero bytes
 * of UTF-16, or an XML declaration. Otherwise the first character outside ASCII, however late it comes, decides
 * between UTF-8 and Windows-1252.
 */
export class Decoder {
  /** Set once the encoding has had to be guessed. */
  notice: Notice | undefined;
  /** The encoding that a mark, a label or a declaration names. */
  readonly known: string | undefined;
  #decoder: TextDecoder;
  #settled: boolean;
  /** The first bytes of a UTF-8 character that the last chunk cut in two. */
  #held: Uint8Array = NOTHING;
  #begun = false;
  #line = 1;

  /** @throws InputError if `label` names no encoding. */
  constructor(head: Uint8Array, label?: string) {
    const given = label === undefined ? undefined : decoderFor(label).encoding;
    const unmarked = given?.startsWith("utf-16") ? (utf16Of(head) ?? given) : (given ?? utf16Of(head));
    const known = markOf(head) ?? unmarked ?? declaredIn(head);
    this.#decoder = decoderFor(known ?? "utf-8");
    this.#settled = known !== undefined;
    this.known = known && this.encoding;
  }

  /** The WHATWG name of the encoding, as far as the bytes so far tell. */
  get encoding(): string {
    return this.#decoder.encoding;
  }

  /**
   * The text of the next chunk, without a byte order mark. Call it once more, with nothing, at the end.
   * @throws InputError for bytes that the encoding does not have.
   */
  decode(chunk?: Uint8Array): string {
    const more = chunk !== undefined;
    let text = this.encoding === "utf-8" ? this.#utf8(chunk ?? NOTHING, more) : this.#other(chunk ?? NOTHING, more);
    if (!this.#begun) text = text.replace(/^\uFEFF+/, "");
    this.#begun ||= text !== "";
    if (this.notice !== undefined) this.#checkGuess(text);
    this.#line += countLineFeeds(text);
    return text;
  }

  /** Whole characters are decoded in one call, which is faster than the decoder's streaming mode. */
  #utf8(chunk: Uint8Array, more: boolean): string {
    const bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
    const whole = bytes.subarray(0, more ? lastCharacterEnd(bytes) : bytes.length);
    this.#held = bytes.subarray(whole.length);
    try {
      const text = this.#decoder.decode(whole);
      this.#settled ||= text.length < whole.length;
      return text;
    } catch {
      const firstWide = whole.findIndex((byte) => byte > 127);
      const lossy = new TextDecoder("utf-8", { ignoreBOM: true }).decode(whole);
      if (this.#settled || lossy[firstWide] !== "\uFFFD") throw this.#invalid(lossy);
      this.#decoder = decoderFor(LEGACY);
      const text = this.#other(bytes, true);
      const line = this.#line + countLineFeeds(text.slice(0, firstWide));
      this.notice = {
        text: `The text is not UTF-8 and was read as Windows-1252, which gives ${quote(wordAt(text, firstWide))} on line ${line}.`,
        waysOut: [{ options: { encoding: null }, purpose: "if that is wrong" }],
      };
      return text;
    }
  }

  #other(chunk: Uint8Array, more: boolean): string {
    try {
      return this.#decoder.decode(chunk, { stream: more });
    } catch {
      throw this.#invalid(new TextDecoder(this.encoding).decode(chunk));
    }
  }

  #checkGuess(text: string): void {
    const at = text.search(GARBLED_UTF8);
    if (at < 0) return;
    throw new InputError(`The text is not valid UTF-8, and as Windows-1252 it has ${quote(wordAt(text, at))}.`, {
      line: this.#line + countLineFeeds(text.slice(0, at)),
      waysOut: [ANOTHER_ENCODING],
    });
  }

  #invalid(lossy: string): InputError {
    const at = lossy.indexOf("\uFFFD");
    const near = at < 0 ? "" : ` at ${quote(wordAt(lossy, at))}`;
    return new InputError(`The text is not valid ${this.encoding.toUpperCase()}${near}.`, {
      line: this.#line + countLineFeeds(lossy.slice(0, Math.max(at, 0))),
      waysOut: [ANOTHER_ENCODING],
    });
  }
}

function decoderFor(label: string): TextDecoder {
  try {
    return new TextDecoder(label.replace(/^(utf|latin)[-_]?(?=\d)/i, spelled), { fatal: true, ignoreBOM: true });
  } catch {
    throw new InputError(`${quote(label)} is not a known encoding.`, { waysOut: [ANOTHER_ENCODING] });
  }
}

/** People write `utf16le` and `latin-1`; the standard has `utf-16le` and `latin1`. */
function spelled(prefix: string): string {
  return /^utf/i.test(prefix) ? "utf-" : "latin";
}

function markOf(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  return head[0] === 0xfe && head[1] === 0xff ? "utf-16be" : undefined;
}

/** In UTF-16, the delimiters and digits that every input has put a zero in every other byte. */
function utf16Of(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 8 < head.length) return undefined;
  if (odd > 4 * even) return "utf-16le";
  return even > 4 * odd ? "utf-16be" : undefined;
}

/** A declaration of UTF-8 or UTF-16 says nothing: editors keep it when they save in another encoding. */
function declaredIn(head: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(String.fromCharCode(...head))?.[1];
  return label === undefined || /^(utf|(us-)?ascii)/i.test(label) ? undefined : label;
}

/** The length of `bytes` without a UTF-8 character that has begun and not ended. */
function lastCharacterEnd(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const leadingOnes = Math.clz32(~(bytes[bytes.length - back] << 24));
    if (leadingOnes !== 1) return leadingOnes > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function wordAt(text: string, at: number): string {
  const before = /[^\s,;"<>]*$/.exec(text.slice(Math.max(0, at - 20), at));
  const after = /^[^\s,;"<>]*/.exec(text.slice(at + 1, at + 20));
  return `${before?.[0]}${text[at]}${after?.[0]}`;
}
