import { checkDocumentSize } from "./size.js";

/** From this length on, V8 holds a part of a string as a view, which keeps the whole of it alive. */
const SHORTEST_VIEW = 13;

/** Guards the text that outlives its line, such as ids, so that memory follows what is kept and not what is read. */
export class KeptText {
  #length = 0;

  /** `text`, holding on to nothing that it was cut from. @throws LimitError once all that is kept passes the limit. */
  keep(text: string): string {
    this.#length += text.length;
    checkDocumentSize(this.#length, "text of the ids");
    return text.length < SHORTEST_VIEW ? text : [text[0], text.slice(1)].join("");
  }
}
