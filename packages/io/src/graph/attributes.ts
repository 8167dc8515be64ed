import { type Id, InputError, type Problem } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";
import { parseNumber, parseTest } from "../cells/index.js";
import { counted } from "../messages/wording.js";
import type { Reading, ReadOptions } from "../types.js";

type Role = "weight" | "terminal" | "fixed" | "id";

/** The attribute that plays each role when no option names one. An `id` counts only if it tells all vertices apart. */
export type Implied = Pick<ReadOptions, Role>;

export const STANDARD_NAMES: Implied = { weight: "weight", terminal: "terminal", fixed: "fixed" };

const MOST_NAMES_KEPT = 1000;
const MOST_NAMES_SHOWN = 20;

/** The values of the one attribute that plays a role. */
class Column<T> {
  readonly wanted?: string;
  readonly convert: (text: string) => T | undefined;
  /** As the file spells it, once it has been seen. */
  name?: string;
  readonly #values: (T | undefined)[] = [];
  #fallback?: T;

  constructor(wanted: string | undefined, convert: (text: string) => T | undefined) {
    this.wanted = wanted;
    this.convert = convert;
  }

  /** Sets the value of vertex `v`, or the default. */
  set(v: number | undefined, name: string, text: string): void {
    if (this.name !== undefined && name !== this.name) {
      throw new InputError(`The attributes ${quote(this.name)} and ${quote(name)} differ only in letter case.`, {
        hint: "Rename one of them.",
      });
    }
    this.name = name;
    const value = this.convert(text);
    if (v === undefined) {
      this.#fallback = value;
      return;
    }
    // Holes would turn a long array into a dictionary.
    while (this.#values.length < v) this.#values.push(undefined);
    this.#values[v] = value;
  }

  get(v: number): T | undefined {
    return this.#values[v] ?? this.#fallback;
  }
}

function weightOf(text: string): number | undefined {
  const weight = parseNumber(text);
  if (weight === undefined && text.trim() !== "") throw new InputError(`The weight ${quote(text)} is not a number.`);
  return weight;
}

function flagColumn(testText: string | undefined): Column<boolean> {
  const test = testText === undefined ? undefined : parseTest(testText);
  return new Column(test?.column, (text) => test?.holds(text));
}

/**
 * Takes weights, terminals, fixed flags and ids from the attributes of vertices, whose names it matches in any letter
 * case. Other attributes take no memory.
 */
export class VertexAttributes {
  readonly #options: ReadOptions;
  readonly #weight: Column<number>;
  readonly #terminal: Column<boolean>;
  readonly #fixed: Column<boolean>;
  readonly #id: Column<string>;
  /** The columns that each name feeds. */
  readonly #known = new Map<string, Column<unknown>[]>();

  constructor(options: ReadOptions, implied: Implied) {
    this.#options = options;
    this.#weight = new Column(options.weight ?? implied.weight, weightOf);
    this.#terminal = flagColumn(options.terminal ?? implied.terminal);
    this.#fixed = flagColumn(options.fixed ?? implied.fixed);
    this.#id = new Column(options.id ?? implied.id, (text) => text || undefined);
  }

  /** Whether an attribute of this name plays a role. */
  wants(name: string): boolean {
    return this.#columnsOf(name).length > 0;
  }

  /** @throws InputError, without a line, if the attribute plays a role that `text` does not fit. */
  set(v: number, name: string, text: string): void {
    for (const column of this.#columnsOf(name)) column.set(v, name, text);
  }

  /** {@link set} for the vertices that have no value of their own. */
  setDefault(name: string, text: string): void {
    for (const column of this.#columnsOf(name)) column.set(undefined, name, text);
  }

  /**
   * Writes the attributes into the columns of `problem`.
   * @throws InputError if an option names an attribute that no vertex has, or ids that are missing or repeated.
   */
  applyTo(problem: Problem): Pick<Reading, "problem" | "how"> {
    const how: [string, string][] = [];
    const notices = [...problem.notices];
    if (this.#isPresent("weight", this.#weight)) {
      const missing = this.#fillWeights(problem.weight);
      if (missing > 0) notices.push(`Gave the weight 1 to ${counted(missing, "vertex", "vertices")} without one.`);
      how.push(["weight", `attribute ${this.#weight.name}`]);
    }
    for (const role of ["terminal", "fixed"] as const) {
      const column = role === "terminal" ? this.#terminal : this.#fixed;
      if (!this.#isPresent(role, column)) continue;
      const absent = column.convert("");
      for (let v = 0; v < problem.ids.length; v++) problem[role][v] = Number(column.get(v) ?? absent);
      how.push([role, `attribute ${this.#options[role] ?? column.name}`]);
    }
    const ids = this.#isPresent("id", this.#id) ? this.#ids(problem.ids) : undefined;
    if (ids) how.push(["id", `attribute ${this.#id.name}`]);
    return { problem: { ...problem, ids: ids ?? problem.ids, notices }, how };
  }

  #columnsOf(name: string): Column<unknown>[] {
    let columns = this.#known.get(name);
    if (columns === undefined) {
      const all: Column<unknown>[] = [this.#weight, this.#terminal, this.#fixed];
      if (this.#options.id !== undefined || name === this.#id.wanted) all.push(this.#id);
      columns = all.filter(({ wanted }) => wanted?.trim().toLowerCase() === name.trim().toLowerCase());
      if (this.#known.size < MOST_NAMES_KEPT) this.#known.set(name, columns);
    }
    return columns;
  }

  #isPresent(role: Role, column: Column<unknown>): boolean {
    if (column.name !== undefined || this.#options[role] === undefined) return column.name !== undefined;
    const names = [...this.#known.keys()].slice(0, MOST_NAMES_SHOWN).map(quote);
    throw new InputError(`No vertex has a value for ${quote(column.wanted)}, which --${role} names.`, {
      hint: names.length > 0 ? `The attributes are ${names.join(", ")}.` : "The vertices have no attributes.",
    });
  }

  /** Returns how many vertices have none. */
  #fillWeights(weights: Float64Array): number {
    let missing = 0;
    for (let v = 0; v < weights.length; v++) {
      const weight = this.#weight.get(v);
      if (weight === undefined) missing++;
      weights[v] = weight ?? 1;
    }
    return missing;
  }

  #ids(own: ArrayLike<Id>): Id[] | undefined {
    const index = new IdIndex();
    for (let v = 0; v < own.length; v++) {
      const id = this.#id.get(v);
      if (id !== undefined && index.add(id) === v) continue;
      if (this.#options.id === undefined) return undefined;
      const name = quote(this.#id.name);
      throw new InputError(
        id === undefined ? `Vertex ${quote(own[v])} has no ${name}.` : `Two vertices have the ${name} ${quote(id)}.`,
        { hint: "Name an attribute that tells all vertices apart, or leave out --id." },
      );
    }
    return index.ids;
  }
}
