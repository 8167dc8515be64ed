import { parseTest, type Test } from "../cells/index.js";
import { NumberList } from "../number-list.js";
import type { Column, Columns } from "./columns.js";
import type { NumericColumn, NumericColumns } from "./numeric-columns.js";
import { type Cell, textAt } from "./table.js";

const MOST_REMEMBERED = 8;

/** Flags the rows that pass a test. */
export class FlagColumn {
  /** For the summary. */
  readonly description: string;
  readonly #test: Test;
  readonly #index: number;
  readonly #numbers: NumericColumn | undefined;
  readonly #flags = new NumberList(Uint8Array);
  /** Most such columns hold a few different cells, which need only be tested once. */
  readonly #seen: { readonly text: string; readonly flag: number }[] = [];

  /** The test that `--flag` gives, or without `text` the column named as the flag is, if any. */
  static of(text: string | undefined, flag: string, columns: Columns, numeric: NumericColumns): FlagColumn | undefined {
    const test = parseTest(text ?? flag);
    const column = columns.optional(text === undefined ? undefined : test.column, flag);
    const bare = text === undefined || text.trim() === test.column;
    return column && new FlagColumn(test, column, bare ? `column ${column.name}` : text.trim(), numeric);
  }

  private constructor(test: Test, column: Column, description: string, numeric: NumericColumns) {
    this.description = description;
    this.#test = test;
    this.#index = column.index;
    this.#numbers = test.compare && numeric.numbers(column);
  }

  /** @throws InputError if the cell is not the yes, no or number that the test needs. */
  read(cells: readonly Cell[], v: number, line: number): void {
    if (this.#numbers) this.#numbers.readOrMissing(cells, v, line);
    else this.#flags.set(v, this.#flagOf(textAt(cells, this.#index)));
  }

  values(n: number): Uint8Array {
    const { compare } = this.#test;
    if (this.#numbers === undefined || compare === undefined) return this.#flags.toArray(n);
    const values = this.#numbers.values(n);
    const flags = new Uint8Array(n);
    for (let v = 0; v < n; v++) flags[v] = Number(compare(values[v]));
    return flags;
  }

  #flagOf(text: string): number {
    const seen = this.#seen;
    for (let i = 0; i < seen.length; i++) if (seen[i].text === text) return seen[i].flag;
    const flag = Number(this.#test.holds(text));
    if (seen.length < MOST_REMEMBERED) seen.push({ text, flag });
    return flag;
  }
}
