import { type Groups, LIMITS } from "@sfvs/core";
import { IdIndex } from "@sfvs/core/toolkit";
import { CellCache } from "../cells/cell-cache.js";
import { counted } from "../messages/wording.js";
import { NumberList } from "../number-list.js";
import { listOf } from "../options.js";
import type { ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import type { Row } from "./row.js";
import type { Table } from "./table.js";

/** A column, and the groups that it makes together with those before it. */
interface Level {
  readonly column: Column;
  readonly values: IdIndex;
  readonly cache: CellCache;
  /** Past the first column: the number of each pair of an earlier group and a value, and the name of each. */
  readonly pairs: Map<number, number>;
  readonly names: IdIndex;
}

/** Sorts rows into groups: by the columns that the options name, after the one that the format has for it. */
export class GroupColumns {
  readonly #table: Table;
  readonly #levels: Level[];
  readonly #of = new NumberList(Int32Array);
  #empty = 0;

  constructor(table: Table, option: ReadOptions["group"]) {
    const { columns, spans } = table;
    const given = listOf(option).flatMap((text) => (columns.has(text) ? [text] : text.split(",")));
    const taken = [...listOf(spans?.group), ...given].map((name) => columns.take(name, "group"));
    this.#table = table;
    this.#levels = [...new Map(taken.map((column) => [column.index, column])).values()].map((column, depth) => {
      const values = new IdIndex();
      const names = depth === 0 ? values : new IdIndex();
      return { column, values, cache: new CellCache((text) => values.add(text)), pairs: new Map(), names };
    });
  }

  read(row: Row, v: number): void {
    const levels = this.#levels;
    let group = 0;
    let isEmpty = false;
    for (let depth = 0; depth < levels.length; depth++) {
      const { column, cache } = levels[depth];
      const value = cache.get(row.at(column.index));
      isEmpty ||= row.isEmpty(column.index);
      group = depth === 0 ? value : pairNumber(levels[depth - 1], group, levels[depth], value);
    }
    if (isEmpty) this.#empty++;
    if (levels.length > 0) this.#of.set(v, group);
  }

  /** The groups of the first `n` vertices, if there is a column for them. Adds to the table's summary and notices. */
  finish(n: number): Groups | undefined {
    const { how, notices } = this.#table;
    const names = this.#levels.at(-1)?.names.ids;
    if (names === undefined) return undefined;
    const by = this.#levels.map(({ column }) => column.name).join(" and ");
    how.push(["group", `column ${by}, ${counted(names.length, "group")}`]);
    if (this.#empty > 0)
      notices.push({ text: `Took an empty cell as a group of its own, in ${counted(this.#empty, "row")}.` });
    return { of: this.#of.toArray(n), names };
  }
}

function pairNumber(before: Level, group: number, { values, pairs, names }: Level, value: number): number {
  const key = value * LIMITS.vertices + group;
  let number = pairs.get(key);
  if (number === undefined) {
    const joined = `${before.names.ids[group]} ${values.ids[value]}`;
    // "a b" with "c" is another group than "a" with "b c", and needs another name.
    number = names.add(names.find(joined) < 0 ? joined : `${joined} (${names.ids.length + 1})`);
    while (number < pairs.size) number = names.add(`${names.ids[number]}'`);
    pairs.set(key, number);
  }
  return number;
}
