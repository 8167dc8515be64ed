const COMMENT = /(?:(?:[#%]|\/\/)[^\r\n]*|\/\*.*?\*\/)\s*/sy;
const XML_PROLOG = /(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)\s*/sy;

/** What follows the matches of a sticky pattern at the start of `text`. */
function skip(pattern: RegExp, text: string): string {
  let at = 0;
  while (pattern.test(text)) at = pattern.lastIndex;
  return text.slice(at);
}

/** `text` without the comments that open it. */
export function afterComments(text: string): string {
  return skip(COMMENT, text);
}

/** The name of the root element, without its prefix, if `text` opens an XML document. */
export function xmlRootOf(text: string): string | undefined {
  return /^<(?:\w+:)?([\w.-]+)[\s>/]/.exec(skip(XML_PROLOG, text))?.[1];
}

/** The lines that are neither blank nor comments, trimmed. */
export function dataLines(lines: readonly string[]): string[] {
  return lines.map((line) => line.trim()).filter((line) => line !== "" && !/^(?:[#%]|\/\/)/.test(line));
}
