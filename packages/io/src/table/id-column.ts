import type { Id } from "@sfvs/core";
import { firstRepeat, type Repeat } from "../cells/repeats.js";
import { Stretch } from "../cells/stretch.js";
import { NumberList } from "../number-list.js";
import { KeptText } from "../source/kept-text.js";
import type { Column } from "./columns.js";
import type { Row } from "./row.js";

/** The ids of a table's rows: the cells of a column, or where there is none or a cell is empty, the rows' numbers. */
export class IdColumn {
  readonly ids: Id[] = [];
  readonly #index: number | undefined;
  readonly #kept = new KeptText();
  readonly #spare = new Stretch();
  #last = "";
  /** Absent while the ids rise, as serial numbers do, since then none can repeat. */
  #hashes: NumberList<Int32Array> | undefined;

  constructor(column: Column | undefined) {
    this.#index = column?.index;
  }

  read(row: Row, number: number): void {
    const { ids } = this;
    if (this.#index === undefined) return void ids.push(number);
    const isEmpty = row.isEmpty(this.#index);
    const cell = isEmpty ? this.#spare.set(String(number)) : row.at(this.#index);
    const text = this.#kept.keep(cell.text);
    const last = this.#last;
    if (this.#hashes === undefined && (text.length === last.length ? text > last : text.length > last.length)) {
      this.#last = text;
    } else {
      const hash = cell.hash();
      this.#hashes ??= this.#hashesSoFar();
      this.#hashes.set(ids.length, hash);
    }
    ids.push(isEmpty ? number : text);
  }

  firstRepeat(): Repeat | undefined {
    const { ids } = this;
    return this.#hashes && firstRepeat(this.#hashes.toArray(ids.length), (v) => String(ids[v]));
  }

  #hashesSoFar(): NumberList<Int32Array> {
    const hashes = new NumberList(Int32Array);
    for (const [v, id] of this.ids.entries()) hashes.set(v, this.#spare.set(String(id)).hash());
    return hashes;
  }
}
