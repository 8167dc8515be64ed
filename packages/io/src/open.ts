import { InputError } from "@sfvs/core";
import { batchLines } from "./batch.js";
import { detect } from "./detect.js";
import { inFile, usingContent } from "./file.js";
import { descriptorOf } from "./formats/index.js";
import { readInstance } from "./instance.js";
import { checkFormOptions, checkOptions } from "./options.js";
import { Content } from "./source/content.js";
import { wantedBy } from "./table/header.js";
import type { BatchFormat, Format, Input, Reading, ReadOptions, Source } from "./types.js";

/**
 * Unpacks and decodes enough of `source` to tell its format. The rest is streamed when the result is consumed. With
 * `vertices`, a batch format is taken to hold one instance.
 *
 * @throws InputError for a bad option, or an input whose format cannot be told.
 */
export async function open(source: Source, options: ReadOptions = {}): Promise<Input> {
  let content: Content | undefined;
  checkedOptions(options);
  try {
    content = await Content.open(source, options);
    return inputOf(content, (await detect(content, options)).format, options);
  } catch (error) {
    await content?.close();
    throw inFile(error, options);
  }
}

/** {@link checkOptions}, whose errors name no file. */
export function checkedOptions(options: ReadOptions): void {
  try {
    checkOptions(options);
  } catch (error) {
    throw inFile(error, { wording: options.wording });
  }
}

function inputOf(content: Content, format: Format, options: ReadOptions): Input {
  let consumed = false;
  const consume = (): void => {
    if (consumed) throw new InputError("An input can be consumed only once.", { file: options.name });
    consumed = true;
  };
  if (descriptorOf(format).batch && options.vertices === undefined) {
    checkFormOptions(options, [format]);
    content.keepNothing();
    const lines = () => {
      consume();
      return batchLines(content, options);
    };
    return { batch: true, format: format as BatchFormat, lines };
  }
  const readOnce = async (): Promise<Reading> => {
    consume();
    try {
      return await readInstance(content, format, options);
    } catch (error) {
      throw inFile(error, options);
    } finally {
      await content.close();
    }
  };
  return { batch: false, format, read: readOnce };
}

/**
 * Reads one instance, in time and memory linear in its size. A batch format will do if it holds exactly one.
 * @throws InputError, naming the file, the line, the cause and the way out; LimitError past a limit.
 */
export async function read(source: Source, options: ReadOptions = {}): Promise<Reading> {
  checkedOptions(options);
  return usingContent(source, options, async (content) =>
    readInstance(content, (await detect(content, options)).format, options),
  );
}

/**
 * The names of the columns of a table or of BED, found without reading its rows; `undefined` for any other format.
 * @throws InputError as {@link open} does.
 */
export async function columnsOf(source: Source, options: ReadOptions = {}): Promise<string[] | undefined> {
  checkedOptions(options);
  return usingContent(source, options, async (content) => {
    const format = (await detect(content, options)).format;
    const table = await descriptorOf(format).table?.(content, wantedBy(options), options);
    return table?.columns.names.filter((name) => name !== "");
  });
}
