import { InputError } from "@sfvs/core";
import { checkCount } from "@sfvs/core/toolkit";
import { usingContent } from "./file.js";
import type { Content } from "./source/content.js";
import { forEachLine } from "./source/lines.js";
import { checkDocumentSize } from "./source/size.js";
import type { ReadOptions, Source } from "./types.js";

type TextOptions = Pick<ReadOptions, "name" | "encoding" | "wording" | "signal">;

async function textOf(content: Content): Promise<AsyncIterable<string>> {
  if (content.zip) throw new InputError("The input is a zip archive or a workbook, and not text.");
  await content.head();
  return content.text;
}

/**
 * The whole of `source` as text, unpacked and decoded.
 * @throws InputError if it is not text; LimitError past the limit on one document.
 */
export function readText(source: Source, options: TextOptions = {}): Promise<string> {
  return usingContent(source, options, async (content) => {
    let text = "";
    for await (const piece of await textOf(content)) {
      text += piece;
      checkDocumentSize(text.length);
    }
    return text;
  });
}

/**
 * An id from each line that is not blank, without outer spaces.
 * @throws InputError if `source` is not text; LimitError past the limit on vertices.
 */
export function readIds(source: Source, options: TextOptions = {}): Promise<string[]> {
  return usingContent(source, options, async (content) => {
    const ids: string[] = [];
    await forEachLine(await textOf(content), (line) => {
      const id = line.trim();
      if (id !== "") checkCount("vertices", ids.push(id));
    });
    return ids;
  });
}
