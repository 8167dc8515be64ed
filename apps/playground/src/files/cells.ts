import Papa from "papaparse";

/** A cell between these delimiters. Text that starts like a formula stays text in a spreadsheet. */
export function cellText(value: string | number, delimiter = ","): string {
  return Papa.unparse([[value]], { delimiter, escapeFormulae: /^[=@\t\r＝＠＋－]|^[+-](?!\d+([.,]\d+)?$)/ });
}

/** The cells of one row as they are written, with any quotes. */
export function writtenCells(row: string, delimiter: string, quotes: boolean): string[] {
  const cells: string[] = [];
  let open = false;
  for (const piece of row.split(delimiter)) {
    if (open) cells[cells.length - 1] += delimiter + piece;
    else cells.push(piece);
    const cell = cells[cells.length - 1];
    open = quotes && /^\s*"/.test(cell) && cell.split('"').length % 2 === 0;
  }
  return cells;
}

export type Columns = readonly (readonly [name: string, cellOf: (item: number) => string | number])[];

/** A new table in CSV, with a row for each item. */
export function tableOf(columns: Columns, items: Iterable<number>): Blob {
  const lines = [`${columns.map(([name]) => cellText(name))}\n`];
  for (const item of items) lines.push(`${columns.map(([, cellOf]) => cellText(cellOf(item)))}\n`);
  return new Blob(lines);
}

export async function blobOf(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const chunk of chunks) parts.push(chunk.slice());
  return new Blob(parts);
}
