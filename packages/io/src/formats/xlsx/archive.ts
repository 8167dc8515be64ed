import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import CRC32 from "crc-32";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { checkNesting } from "../../graph/errors.js";
import { slicesOf } from "../../source/bytes.js";
import { Decoder } from "../../source/decoder.js";
import { checkDocumentSize, checkInstanceSize } from "../../source/size.js";
import { checksumsOf } from "./checksums.js";

export type Attributes = Partial<Record<string, string>>;

/** Elements come by their names without a prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export function damaged(cause: string): InputError {
  return new InputError(`The workbook is damaged: ${cause}`, { hint: "Save it again, as .xlsx or CSV." });
}

/** The parts of a zip archive, each unpacked when it is asked for. */
export class Archive {
  readonly #bytes: Uint8Array;
  /** By their names in lower case, which is how they refer to each other. */
  readonly #entries = new Map<string, { size: number; checksum: number }>();
  readonly #unpacked = new Map<string, Uint8Array>();

  /** @throws InputError if the archive is damaged; LimitError if it announces too much. */
  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    let total = 0;
    const checksums = intact(() => checksumsOf(bytes));
    this.#unzip((path, size) => {
      if (this.#entries.has(path)) throw damaged(`it has the part ${quote(path)} twice.`);
      this.#entries.set(path, { size, checksum: checksums[this.#entries.size] });
      total += size;
      return false;
    });
    checkInstanceSize(total);
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  part(path: string): Uint8Array {
    const key = path.toLowerCase();
    const entry = this.#entries.get(key);
    if (entry === undefined) throw damaged(`it lacks the part ${quote(path)}.`);
    checkDocumentSize(entry.size, `workbook's part ${quote(path)}`);
    const known = this.#unpacked.get(key);
    if (known !== undefined) return known;
    const [part] = this.#unzip((each) => each === key);
    if (CRC32.buf(part) !== entry.checksum) throw damaged(`the part ${quote(path)} does not match its checksum.`);
    this.#unpacked.set(key, part);
    return part;
  }

  /** Parses a part, pausing after each piece. No entity beyond XML's own five is ever expanded. */
  *parseSteps(path: string, visitor: XmlVisitor): Generator<void> {
    const bytes = this.part(path);
    const decoder = new Decoder(bytes.subarray(0, 256));
    const parser = new SaxesParser();
    const local = (name: string): string => name.slice(name.indexOf(":") + 1);
    let depth = 0;
    parser.on("opentag", (tag) => {
      checkNesting(++depth);
      visitor.open(local(tag.name), tag.attributes);
    });
    parser.on("closetag", (tag) => {
      depth--;
      visitor.close?.(local(tag.name));
    });
    parser.on("text", (text) => visitor.text?.(text));
    parser.on("cdata", (text) => visitor.text?.(text));
    parser.on("error", (error) => {
      throw damaged(`in ${quote(path)} at ${error.message}`);
    });
    for (const chunk of slicesOf(bytes)) {
      parser.write(decoder.decode(chunk));
      yield;
    }
    parser.write(decoder.decode()).close();
  }

  parse(path: string, visitor: XmlVisitor): void {
    for (const _ of this.parseSteps(path, visitor));
  }

  #unzip(wanted: (path: string, size: number) => boolean): Uint8Array[] {
    const filter = (file: { name: string; originalSize: number }): boolean =>
      wanted(file.name.replaceAll("\\", "/").toLowerCase(), file.originalSize);
    return intact(() => Object.values(unzipSync(this.#bytes, { filter })));
  }
}

function intact<T>(unpack: () => T): T {
  try {
    return unpack();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw damaged(
      error instanceof RangeError ? "it is cut short, or its directory is broken." : `${(error as Error).message}.`,
    );
  }
}
