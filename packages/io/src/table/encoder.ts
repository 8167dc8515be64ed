import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";

const ASCII = 128;

/** Turns text into the bytes of a WHATWG encoding. `TextEncoder` knows only UTF-8, so others are learnt from their decoder. */
export function encoderFor(encoding: string): (text: string) => Uint8Array {
  if (encoding === "utf-8") return (text) => new TextEncoder().encode(text);
  if (encoding.startsWith("utf-16")) return (text) => utf16(text, encoding === "utf-16le");
  const spellings = spellingsIn(encoding);
  return (text) => {
    const bytes: number[] = [];
    for (const character of text) {
      const code = character.charCodeAt(0);
      const spelling = spellings.get(character) ?? (code < ASCII ? [code] : undefined);
      if (spelling === undefined) {
        throw new InputError(`The file's encoding, ${encoding}, cannot hold ${quote(character)}.`, {
          hint: "Save it as UTF-8.",
        });
      }
      bytes.push(...spelling);
    }
    return Uint8Array.from(bytes);
  };
}

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** The characters past ASCII that one or two bytes stand for. */
function spellingsIn(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const spellings = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    // The streaming mode, since some versions of Node take Windows-1252 for Latin-1 without it.
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isCharacter = [...text].length === 1 && text !== "\ufffd";
    if (isCharacter && text.charCodeAt(0) >= ASCII && !spellings.has(text)) spellings.set(text, bytes);
    return isCharacter;
  };
  for (let lead = ASCII; lead < 256; lead++) {
    if (!learn(lead)) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return spellings;
}
