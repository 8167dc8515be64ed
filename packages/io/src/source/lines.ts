import { checkDocumentSize } from "./size.js";

/** Cuts text that arrives in pieces into lines, which end in LF, CR LF or CR. Linear, however long a line is. */
export class LineSplitter {
  readonly #visit: (line: string, number: number) => void;
  #partial = "";
  #afterReturn = false;
  #number = 0;

  constructor(visit: (line: string, number: number) => void) {
    this.#visit = visit;
  }

  push(piece: string): void {
    if (piece === "") return;
    let from = this.#afterReturn && piece.startsWith("\n") ? 1 : 0;
    this.#afterReturn = piece.endsWith("\r");
    let feed = piece.indexOf("\n", from);
    let carriage = piece.indexOf("\r", from);
    while (feed >= 0 || carriage >= 0) {
      const end = carriage < 0 || (feed >= 0 && feed < carriage) ? feed : carriage;
      const line = this.#partial + piece.slice(from, end);
      this.#partial = "";
      from = end === carriage && feed === end + 1 ? end + 2 : end + 1;
      if (feed >= 0 && feed < from) feed = piece.indexOf("\n", from);
      if (carriage >= 0 && carriage < from) carriage = piece.indexOf("\r", from);
      this.#visit(line, ++this.#number);
    }
    this.#partial += piece.slice(from);
    checkDocumentSize(this.#partial.length, "line", this.#number + 1);
  }

  /** Gives up a last line that has no line end. */
  end(): void {
    if (this.#partial !== "") this.#visit(this.#partial, ++this.#number);
    this.#partial = "";
  }
}

/** Calls `visit` with each line, without its line end, and its number from 1. */
export async function forEachLine(
  text: AsyncIterable<string>,
  visit: (line: string, number: number) => void,
): Promise<void> {
  const splitter = new LineSplitter(visit);
  for await (const piece of text) splitter.push(piece);
  splitter.end();
}
