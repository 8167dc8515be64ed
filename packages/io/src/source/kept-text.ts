import { detached } from "../cells/stretch.js";
import { checkDocumentSize } from "./size.js";

/** Guards the text that outlives its line, such as ids, so that memory follows what is kept and not what is read. */
export class KeptText {
  #length = 0;

  /** `text`, holding on to nothing that it was cut from. @throws LimitError once all that is kept passes the limit. */
  keep(text: string): string {
    this.#length += text.length;
    checkDocumentSize(this.#length, "text of the ids");
    return detached(text);
  }
}
