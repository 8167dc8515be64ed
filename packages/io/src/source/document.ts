import { checkDocumentSize } from "./size.js";

/** The bytes that `text` takes in UTF-8. */
function utf8Length(text: string): number {
  let bytes = text.length;
  if (!/[\x80-\uffff]/.test(text)) return bytes;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x80) bytes += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return bytes;
}

/** `text` again. @throws LimitError as soon as it passes the limit on one JSON or XML document. */
export async function* limitedDocument(text: AsyncIterable<string>, kind: "JSON" | "XML"): AsyncIterable<string> {
  let bytes = 0;
  for await (const piece of text) {
    bytes += utf8Length(piece);
    checkDocumentSize(bytes, `${kind} document`);
    yield piece;
  }
}
