import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseTest } from "../../cells/index.js";
import { detached } from "../../cells/stretch.js";
import { listOf } from "../../options.js";
import { Columns, looseName, numberedNames } from "../../table/columns.js";
import { capacityColumnOf } from "../../table/rule.js";
import type { ReadOptions } from "../../types.js";
import { forEachAttribute } from "./attributes.js";

export const FIELDS = ["seqid", "source", "type", "start", "end", "score", "strand", "phase"];
const ALIASES = [["seqname", "", "feature", "", "", "", "", "frame"], ["chrom"], numberedNames(FIELDS.length)];
/** So many keys without a column are remembered as such. */
const MOST_KEYS = 1000;

/** The columns that the options ask for. */
function namesIn(options: ReadOptions): string[] {
  const tests = [options.where, options.terminal, options.fixed].flatMap(listOf).map((text) => parseTest(text).column);
  const groups = listOf(options.group).flatMap((text) => text.split(","));
  const { id, weight, start, end } = options;
  const others = [
    id === "row" ? undefined : id,
    weight === "length" ? undefined : weight,
    start,
    end,
    capacityColumnOf(options),
  ];
  return [...tests, ...groups, ...others.flatMap(listOf)];
}

/** The fixed fields, and a column for each attribute that is in the given fields or is asked for. */
export class AttributeColumns {
  readonly columns: Columns;
  /** The number of each key among the attributes with a column, or -1. */
  readonly #numbers = new Map<string, number>();
  /** By loose name, those that were asked for and have not yet been seen. */
  readonly #awaited = new Map<string, number>();
  readonly #names: string[];

  constructor(fields: readonly string[], options: ReadOptions) {
    const numbers = this.#numbers;
    for (const field of fields) forEachAttribute(field, (key) => numbers.set(key, numbers.get(key) ?? numbers.size));
    const names = [...numbers.keys()].map((key) => (FIELDS.includes(looseName(key)) ? `attribute ${key}` : key));
    for (const name of namesIn(options)) {
      if (!new Columns([...FIELDS, ...names], { aliases: ALIASES }).has(name))
        this.#awaited.set(looseName(name), names.push(name) - 1);
    }
    this.#names = names;
    this.columns = new Columns([...FIELDS, ...names], { aliases: ALIASES, isList: (index) => index >= FIELDS.length });
  }

  /** Beside their columns. The values of a repeated key are joined by commas. */
  cellsOf(field: string): string[] {
    const cells = this.#names.map(() => "");
    forEachAttribute(field, (key, value) => {
      const at = this.#numbers.get(key) ?? this.#meet(key);
      if (at >= 0) cells[at] = cells[at] === "" ? value : `${cells[at]},${value}`;
    });
    return cells;
  }

  /** @throws InputError if an attribute that was asked for is on no line. */
  checkFound(): void {
    const [missing] = this.#awaited.values();
    if (missing === undefined) return;
    const role = this.columns.roles.get(FIELDS.length + missing) ?? "where";
    throw new InputError(`No feature that is read has the attribute ${quote(this.#names[missing])}.`, {
      hint: new Columns([...FIELDS, ...this.#numbers.keys()]).listed,
      waysOut: [{ options: { [role]: null }, purpose: "with one of them" }],
    });
  }

  #meet(key: string): number {
    const at = this.#awaited.get(looseName(key)) ?? -1;
    this.#awaited.delete(looseName(key));
    if (at >= 0 || this.#numbers.size < MOST_KEYS) this.#numbers.set(detached(key), at);
    return at;
  }
}
