import type { Groups } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";
import { counted } from "../messages/wording.js";
import { NumberList } from "../number-list.js";
import type { Column } from "./columns.js";
import { type Cell, type Table, textAt } from "./table.js";

/** Names of columns that nearly always ought to be the group. */
const GROUP_NAMES = ["group", "chrom", "chr", "chromosome"];

/** The same, beside clock times. */
const DAY_NAMES = ["date", "day", "weekday"];

/** Sorts rows into groups: by the column that `--group` names and, in BED, by chromosome as well. */
export class GroupColumns {
  readonly #table: Table;
  readonly #columns: Column[] = [];
  readonly #index = new IdIndex();
  readonly #of = new NumberList(Int32Array);
  #count = 0;
  #empty = 0;

  constructor(table: Table, name: string | undefined) {
    this.#table = table;
    if (table.format === "bed") this.#columns.push(table.columns.get("chrom", "group"));
    const given = name === undefined ? undefined : table.columns.get(name, "group");
    if (given && given.index !== this.#columns[0]?.index) this.#columns.push(given);
  }

  read(cells: readonly Cell[]): void {
    const columns = this.#columns;
    if (columns.length === 0) return;
    const last = textAt(cells, columns[columns.length - 1].index);
    if (last === "") this.#empty++;
    const name = columns.length === 1 ? last : `${textAt(cells, columns[0].index)} ${last}`;
    this.#of.set(this.#count++, this.#index.add(name));
  }

  /** The groups, if there is a column for them. Adds to the table's summary and notices. */
  finish(byClock: boolean): { groups?: Groups } {
    const { columns, how, notices } = this.#table;
    if (this.#columns.length === 0) {
      const unused = [...GROUP_NAMES, ...(byClock ? DAY_NAMES : [])].find((name) => columns.has(name));
      if (unused)
        notices.push(`Rows meet whatever their ${quote(unused)}. To keep them apart, pass --group ${unused}.`);
      return {};
    }
    const names = this.#index.ids;
    const by = this.#columns.map(({ name }) => name).join(" and ");
    how.push(["group", `column ${by}, ${counted(names.length, "group")}`]);
    if (this.#empty > 0) notices.push(`Took an empty cell as a group of its own, in ${counted(this.#empty, "row")}.`);
    return { groups: { of: this.#of.toArray(this.#count), names } };
  }
}
