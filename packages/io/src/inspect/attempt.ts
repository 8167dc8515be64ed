import { InputError } from "@sfvs/core";
import { batchLines } from "../batch.js";
import { type Detection, detect } from "../detect.js";
import { inFile, usingContent } from "../file.js";
import { descriptorOf } from "../formats/index.js";
import { checkApplies } from "../graph/options.js";
import { completed, readInstance } from "../instance.js";
import type { Content } from "../source/content.js";
import { wantedBy } from "../table/header.js";
import { readTable } from "../table/read-table.js";
import { Row } from "../table/row.js";
import type { Table } from "../table/table.js";
import type { Format, Reading, ReadOptions, Source } from "../types.js";
import { Tally } from "./tally.js";

/** How far one reading got. */
export interface Attempt extends Detection {
  table?: Table;
  tally?: Tally;
  reading?: Reading;
  error?: InputError;
}

/**
 * Tries to read `source`; with `firstRows`, only the first rows of a table and nothing of any other format.
 * @throws InputError if the format cannot be told, or the signal aborts.
 */
export function attemptAt(source: Source, options: ReadOptions, firstRows: boolean): Promise<Attempt> {
  return usingContent(source, { ...options, keepRows: false }, async (content) => {
    const attempt: Attempt = await detect(content, options);
    const { format } = attempt;
    const { table: openTable, batch } = descriptorOf(format);
    try {
      if (openTable) {
        const table = await openTable(content, wantedBy(options), options);
        const tally = new Tally(table);
        Object.assign(attempt, { table, tally });
        const watched = { ...table, scan: firstRows ? sampleScan(table) : tally.scan };
        const own = firstRows ? { ...options, terminals: undefined } : options;
        // The lines of the vertices tell which rows they came from.
        attempt.reading = await readInstance(content, format, own, () =>
          readTable(watched, { ...own, keepRows: true }),
        );
      } else if (!firstRows) {
        const isBatch = batch !== undefined && options.vertices === undefined;
        attempt.reading = await (isBatch ? firstOfBatch : readInstance)(content, format, {
          ...options,
          keepRows: false,
        });
      }
    } catch (error) {
      if (!(error instanceof InputError) || options.signal?.aborted) throw error;
      attempt.error = inFile(error, options) as InputError;
    }
    return attempt;
  });
}

function sampleScan({ sample }: Table): Table["scan"] {
  return async (visit) => {
    const row = new Row();
    for (const each of sample) visit(row.set(each));
  };
}

async function firstOfBatch(content: Content, format: Format, options: ReadOptions): Promise<Reading> {
  const descriptor = descriptorOf(format);
  checkApplies(options, descriptor.title, descriptor.options);
  for await (const [{ text, line }] of batchLines(content, options)) {
    try {
      const reading = completed(descriptor.batch?.(text, options) as Reading, options);
      return { ...reading, how: [["instances", "one to a line, of which this is the first"], ...reading.how] };
    } catch (error) {
      throw error instanceof InputError ? error.at({ line }) : error;
    }
  }
  throw new InputError("The input is empty.");
}
