import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { atLine, checkNesting, cutShort } from "../graph/errors.js";
import { limitedDocument } from "../source/document.js";

export interface XmlElement {
  /** Without its prefix, if that is the root's. */
  readonly name: string;
  readonly parent?: XmlElement;
  readonly attributes: Partial<Record<string, string>>;
  readonly line: number;
  /** 1 for the root. */
  readonly depth: number;
  /** A visitor sets this to be given the text inside the element when it closes. */
  onText?: (text: string) => void;
}

/** @throws InputError if the element lacks the attribute. */
export function required(element: XmlElement, attribute: string): string {
  const value = element.attributes[attribute];
  if (value === undefined) throw new InputError(`This <${element.name}> has no ${attribute}.`);
  return value;
}

/**
 * Streams a document, and visits each element below the root as it opens. The parser reads no DTD and knows only the
 * entities that XML itself defines, so nothing is fetched or expanded.
 *
 * @throws InputError with a line, also for the visitor's errors; LimitError past the limits on size and nesting.
 */
export async function parseXml(
  text: AsyncIterable<string>,
  root: string,
  visit: (element: XmlElement, parent: XmlElement) => void,
): Promise<void> {
  const { SaxesParser } = await import("saxes");
  const parser = new SaxesParser();
  let open: XmlElement | undefined;
  let prefix = "";
  let collecting = 0;
  let collected = "";
  // XML allows nothing before its declaration, but files that were pasted often start with empty lines.
  let leadingLines = 0;
  let started = false;
  const line = () => leadingLines + parser.line;
  const collect = (piece: string) => {
    if (collecting > 0) collected += piece;
  };
  parser.on("text", collect);
  parser.on("cdata", collect);
  parser.on("opentag", (tag) => {
    const parent = open;
    const depth = (parent?.depth ?? 0) + 1;
    checkNesting(depth);
    if (parent === undefined) prefix = rootPrefix(tag.name, root);
    const name = prefix !== "" && tag.name.startsWith(prefix) ? tag.name.slice(prefix.length) : tag.name;
    open = { name, parent, attributes: tag.attributes, line: line(), depth, onText: undefined };
    if (parent !== undefined) visit(open, parent);
    if (open.onText === undefined) return;
    collecting++;
    collected = "";
  });
  parser.on("closetag", () => {
    if (open?.onText) {
      collecting--;
      open.onText(collected);
    }
    open = open?.parent;
  });
  parser.on("error", (error) => {
    throw malformed(error.message.replace(/^\d+:\d+: /, ""));
  });
  const feed = (piece: string | null) => {
    try {
      parser.write(piece);
    } catch (error) {
      throw atLine(error, line());
    }
  };
  for await (const piece of limitedDocument(text, "XML")) {
    const body: string = started ? piece : piece.trimStart();
    if (!started) leadingLines += piece.slice(0, piece.length - body.length).split("\n").length - 1;
    started ||= body !== "";
    feed(body);
  }
  if (open !== undefined) throw cutShort(`The XML ends inside the element ${quote(open.name)}.`, line());
  feed(null);
}

function rootPrefix(name: string, root: string): string {
  const prefix = name.slice(0, name.indexOf(":") + 1);
  if (name === prefix + root) return prefix;
  throw new InputError(`The root element is ${quote(name)}, not "${root}".`, { hint: "Check the format of the file." });
}

function malformed(message: string): InputError {
  const hint = /entity/.test(message)
    ? "Write & as &amp;, and other characters as themselves: entities from a DTD are never expanded."
    : undefined;
  return new InputError(`The XML is not well formed: ${quote(message.replace(/\.$/, ""))}.`, { hint });
}
