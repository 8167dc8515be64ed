import { InputError } from "@sfvs/core";
import { batchLines } from "./batch.js";
import { detectFormat, isBatchFormat } from "./detect.js";
import { inFile, usingContent } from "./file.js";
import { readInstance } from "./instance.js";
import { checkFormOptions, checkOptions, isTableFormat } from "./options.js";
import { Content } from "./source/content.js";
import { wantedBy } from "./table/header.js";
import { openTable } from "./table/open-table.js";
import type { Format, Input, Reading, ReadOptions, Source } from "./types.js";

/**
 * Unpacks and decodes enough of `source` to tell its format. The rest is streamed when the result is consumed. With
 * `vertices`, a batch format is taken to hold one instance.
 *
 * @throws InputError for a bad option, or an input whose format cannot be told.
 */
export async function open(source: Source, options: ReadOptions = {}): Promise<Input> {
  checkOptions(options);
  let content: Content | undefined;
  try {
    content = await Content.open(source, options);
    return inputOf(content, await detectFormat(content, options), options);
  } catch (error) {
    await content?.close();
    throw inFile(error, options.name);
  }
}

function inputOf(content: Content, format: Format, options: ReadOptions): Input {
  let consumed = false;
  const consume = (): void => {
    if (consumed) throw new InputError("An input can be consumed only once.", { file: options.name });
    consumed = true;
  };
  if (isBatchFormat(format) && options.vertices === undefined) {
    checkFormOptions(options, [format]);
    content.keepNothing();
    const lines = () => {
      consume();
      return batchLines(content, options.name);
    };
    return { batch: true, format, lines };
  }
  const readOnce = async (): Promise<Reading> => {
    consume();
    try {
      return await readInstance(content, format, options);
    } catch (error) {
      throw inFile(error, options.name);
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
  checkOptions(options);
  return usingContent(source, options, async (content) =>
    readInstance(content, await detectFormat(content, options), options),
  );
}

/**
 * The names of the columns of a table or of BED, found without reading its rows; `undefined` for any other format.
 * @throws InputError as {@link open} does.
 */
export async function columnsOf(source: Source, options: ReadOptions = {}): Promise<string[] | undefined> {
  checkOptions(options);
  return usingContent(source, options, async (content) => {
    const format = await detectFormat(content, options);
    if (!isTableFormat(format)) return undefined;
    const table = await openTable(content, format, wantedBy(options), options);
    return table.columns.names.filter((name) => name !== "");
  });
}
