import { type ColumnRole, type Reading, type ReadOptions, type Rows, read, readText } from "@sfvs/io";
import type { Origin } from "../work/work.js";
import { blobOf, cellText, writtenCells } from "./cells.js";

const DELIMITERS: Record<string, string> = { tab: "\t", semicolon: ";", comma: ",", pipe: "|", space: " " };
/** The formats that have a row on a line, with tabs and without quotes. */
const TABBED: readonly string[] = ["bed", "gff"];
const BYTE_ORDER_MARK = "\ufeff";

/** New cells by the roles of their columns. A role without a column is ignored. */
export type Cells = { readonly [role in ColumnRole]?: string | number };

/** A table as lines of text, in which cells can be replaced and rows added. All else stays as it is written. */
export class Sheet {
  readonly reading: Reading;
  readonly #origin: Origin;
  readonly #options: ReadOptions;
  /** The lines, each followed by its line end. */
  readonly #parts: string[];
  readonly #delimiter: string;
  readonly #quotes: boolean;
  #added = "";

  private constructor(origin: Origin, options: ReadOptions, text: string, reading: Reading) {
    this.reading = reading;
    this.#origin = origin;
    this.#options = options;
    this.#parts = text.split(/(\r\n?|\n)/);
    this.#quotes = !TABBED.includes(reading.format);
    const name = reading.how.find(([label]) => label === "delimiter")?.[1] ?? (text.includes("\t") ? "tab" : "space");
    this.#delimiter = DELIMITERS[name] ?? name.slice(1, -1);
  }

  /** A workbook becomes CSV. `undefined` for a format whose cells do not stand in lines. */
  static async of(origin: Origin, { format, problem, rows }: Reading): Promise<Sheet | undefined> {
    let options: ReadOptions = { ...origin.options, format, encoding: undefined, keepRows: true };
    let text: string;
    if (format === "xlsx" && rows) {
      text =
        BYTE_ORDER_MARK + (await (await blobOf(rows.select(new Uint8Array(problem.ids.length).fill(1), "csv"))).text());
      options = { ...options, format: "csv", sheet: undefined };
    } else if (format === "csv" || TABBED.includes(format)) {
      text = await readText(origin.source, origin.options);
      // The copy is in UTF-8, which a spreadsheet takes for a legacy code page unless it is told.
      if (format === "csv" && /[^\0-\x7f]/.test(text)) text = BYTE_ORDER_MARK + text;
    } else return undefined;
    return new Sheet(origin, options, text, await read(new TextEncoder().encode(text), options));
  }

  /** The one column with this role, or -1. */
  columnOf(role: ColumnRole): number {
    const roles = this.#origin.columns.map((column) => column.role);
    return roles.indexOf(role) === roles.lastIndexOf(role) ? roles.indexOf(role) : -1;
  }

  /** The cell of an item as it was read, without quotes. */
  cell(rows: Rows, item: number, role: ColumnRole): string {
    return (this.#cells(rows.textOf(item))[this.columnOf(role)] ?? "").trim().replace(/^"(.*)"$/s, "$1");
  }

  replace(rows: Rows, item: number, cells: Cells): void {
    const row = rows.textOf(item).replace(BYTE_ORDER_MARK, "");
    const first = 2 * (rows.lineOf(item) - 1);
    const mark = this.#parts[first].startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.#parts.fill("", first, first + row.split(/(\r\n?|\n)/).length);
    this.#parts[first] = mark + this.#row(this.#cells(row), cells);
  }

  append(cells: Cells): void {
    const empty = this.#origin.columns.map(() => (this.#quotes ? "" : "."));
    this.#added += this.#row(empty, cells) + (this.#parts[1] ?? "\n");
  }

  /** @throws InputError if the changed text cannot be read as the file was. */
  readAgain(): Promise<Reading> {
    const open = this.#added !== "" && this.#parts.at(-1) !== "";
    const text = this.#parts.join("") + (open ? (this.#parts[1] ?? "\n") : "") + this.#added;
    return read(new TextEncoder().encode(text), this.#options);
  }

  #cells(row: string): string[] {
    return writtenCells(row, this.#delimiter, this.#quotes);
  }

  #row(written: string[], cells: Cells): string {
    for (const [role, value] of Object.entries(cells)) {
      const at = this.columnOf(role as ColumnRole);
      if (at >= 0) written[at] = cellText(value, this.#delimiter);
    }
    return Array.from(written).join(this.#delimiter);
  }
}
