import { type Id, InputError, type Notice } from "@sfvs/core";
import { IdIndex, meantAs, quote } from "@sfvs/core/toolkit";
import { parseNumber } from "../cells/number.js";
import { parseTest } from "../cells/test.js";
import { counted } from "../messages/wording.js";
import { listOf } from "../options.js";
import { KeptText } from "../source/kept-text.js";
import type { ReadOptions } from "../types.js";
import { SparseColumn } from "./sparse-column.js";

type Role = "weight" | "terminal" | "fixed" | "id";

/** The attribute, or the tests, for each role. */
export type Roles = Pick<ReadOptions, Role>;

/** The columns that attributes are written into, and where to tell of it. */
interface Target {
  readonly weight: Float64Array;
  readonly terminal?: Uint8Array;
  readonly fixed: Uint8Array;
}

export interface Account {
  readonly how: (readonly [string, string])[];
  readonly notices: Notice[];
}

const MOST_NAMES_KEPT = 1000;
const MOST_NAMES_SHOWN = 20;
/** Attributes that name or draw an item, of which nobody expects an effect. */
const HARMLESS =
  /^(?:id|key|name|label|index|source|target|undirected|attributes|data|[xyz]|pos|position|graphics|shape|style|\w*colou?r|font\w*|arrow\w*|penwidth|width|height|tooltip|url)$/i;
/** Other words for a weight. */
const LIKE_WEIGHT = /^(?:cost|wt|w)$/i;

/** One attribute that plays a role. */
interface Column {
  readonly role: Role;
  readonly wanted: string;
  /** As the file spells it, once it has been seen. */
  name?: string;
  /** NaN for no value. */
  convert(text: string): number;
  readonly values: SparseColumn;
}

function weightOf(text: string): number {
  const weight = parseNumber(text);
  if (weight === undefined && text.trim() !== "") throw new InputError(`The weight ${quote(text)} is not a number.`);
  return weight ?? Number.NaN;
}

/**
 * Takes weights, flags and ids from the attributes of vertices or of edges, whose names it matches in any letter case.
 * Of other attributes it keeps only the names, to account for them.
 */
export class Attributes {
  readonly #owner: "vertex" | "edge";
  readonly #named: Roles;
  readonly #columns: Column[] = [];
  /** The texts of the ids, to which the column of that role points. */
  readonly #texts: string[] = [];
  /** The columns that each name feeds. */
  readonly #known = new Map<string, Column[]>();

  /** `implied` fills the roles that the options do not name. An implied id counts only if it tells all vertices apart. */
  constructor(owner: "vertex" | "edge", named: Roles, implied: Roles) {
    this.#owner = owner;
    this.#named = named;
    const add = (role: Role, wanted: string | undefined, convert: Column["convert"]): void => {
      if (wanted !== undefined) this.#columns.push({ role, wanted, convert, values: new SparseColumn() });
    };
    add("weight", named.weight ?? implied.weight, weightOf);
    for (const role of ["terminal", "fixed"] as const) {
      for (const test of listOf(named[role] ?? implied[role]).map(parseTest)) {
        add(role, test.column, (text) => Number(test.holds(text)));
      }
    }
    const kept = new KeptText();
    add("id", named.id ?? implied.id, (text) => (text === "" ? Number.NaN : this.#texts.push(kept.keep(text)) - 1));
  }

  /** Whether an attribute of this name plays a role. */
  wants(name: string): boolean {
    return this.#columnsOf(name).length > 0;
  }

  /** @throws InputError, without a line, if the attribute plays a role that `text` does not fit. */
  set(at: number, name: string, text: string): void {
    for (const column of this.#columnsOf(name)) column.values.set(at, this.#take(column, name, text));
  }

  /** {@link set} for those that have no value of their own. */
  setDefault(name: string, text: string): void {
    for (const column of this.#columnsOf(name)) column.values.fallback = this.#take(column, name, text);
  }

  /**
   * Writes the weights and flags into `target`.
   * @throws InputError if an option names an attribute that nothing has.
   */
  applyTo(target: Target, { how, notices }: Account): void {
    const label = (role: Role): string => (this.#owner === "edge" ? `edge ${role}` : role);
    for (const { name, values } of this.#present("weight")) {
      const missing = values.copyTo(target.weight);
      const items = this.#owner === "edge" ? counted(missing, "edge") : counted(missing, "vertex", "vertices");
      if (missing > 0) notices.push({ text: `Gave the weight 1 to ${items} without one.` });
      how.push([label("weight"), `attribute ${name}`]);
    }
    for (const role of ["terminal", "fixed"] as const) {
      const columns = this.#present(role);
      const flags = target[role];
      if (columns.length === 0 || flags === undefined) continue;
      flags.fill(0);
      for (const { values, convert } of columns) {
        if (Number.isNaN(values.fallback)) values.fallback = convert("");
        for (let at = 0; at < flags.length; at++) flags[at] |= values.get(at);
      }
      how.push([label(role), `attribute ${listOf(this.#named[role] ?? columns[0].name).join(" or ")}`]);
    }
  }

  /** The ids that an attribute gives, or else `own`. @throws InputError if the one named has gaps or repeats. */
  idsFor(own: ArrayLike<Id>, { how }: Account): ArrayLike<Id> {
    const [column] = this.#present("id");
    if (column === undefined) return own;
    const index = new IdIndex();
    for (let v = 0; v < own.length; v++) {
      const id: string | undefined = this.#texts[column.values.get(v)];
      if (id !== undefined && index.add(id) === v) continue;
      if (this.#named.id === undefined) return own;
      const name = quote(column.name);
      throw new InputError(
        id === undefined ? `Vertex ${quote(own[v])} has no ${name}.` : `Two vertices have the ${name} ${quote(id)}.`,
        {
          hint: "Only an attribute that tells all vertices apart can be their id.",
          waysOut: [{ options: { id: false }, purpose: "to have the ids of the file" }],
        },
      );
    }
    how.push(["id", `attribute ${column.name}`]);
    return index.ids;
  }

  /** Lists the attributes that were not used, with a notice for each that looks meant for a role that is vacant. */
  reportUnused({ how, notices }: Account): void {
    const unused = [...this.#known].flatMap(([name, fed]) => (fed.length > 0 || HARMLESS.test(name) ? [] : name));
    if (unused.length === 0) return;
    how.push(["unused", `${this.#owner} attributes ${unused.slice(0, MOST_NAMES_SHOWN).map(quote).join(", ")}`]);
    const vacant = this.#columns
      .filter(({ role, name }) => name === undefined && role !== "id")
      .map(({ role }) => role);
    for (const name of unused) {
      const isWeight = LIKE_WEIGHT.test(name) || (this.#owner === "edge" && name === "value");
      const role = meantAs(isWeight ? "weight" : name, vacant);
      if (role === undefined) continue;
      notices.push({
        text: `Ignored the ${this.#owner} attribute ${quote(name)}.`,
        waysOut: [{ options: { [role]: name }, purpose: "to use it" }],
      });
    }
  }

  #take(column: Column, name: string, text: string): number {
    if (column.name !== undefined && name !== column.name) {
      throw new InputError(`The attributes ${quote(column.name)} and ${quote(name)} differ only in letter case.`, {
        hint: "Rename one of them.",
      });
    }
    column.name = name;
    return column.convert(text);
  }

  #columnsOf(name: string): Column[] {
    let columns = this.#known.get(name);
    if (columns === undefined) {
      columns = this.#columns.filter(({ role, wanted }) =>
        role === "id" && this.#named.id === undefined
          ? name === wanted
          : wanted.trim().toLowerCase() === name.trim().toLowerCase(),
      );
      if (this.#known.size < MOST_NAMES_KEPT) this.#known.set(name, columns);
    }
    return columns;
  }

  /** The columns of a role that have a value. @throws InputError for one that an option names and that has none. */
  #present(role: Role): Column[] {
    const columns = this.#columns.filter((column) => column.role === role);
    const absent = columns.find(({ name }) => name === undefined);
    if (absent === undefined) return columns;
    if (this.#named[role] === undefined) return [];
    const names = [...this.#known.keys()].slice(0, MOST_NAMES_SHOWN).map(quote);
    throw new InputError(`No ${this.#owner} has a value for ${quote(absent.wanted)}.`, {
      hint: names.length > 0 ? `The attributes are ${names.join(", ")}.` : "They have no attributes.",
      waysOut: [{ options: { [role]: false }, purpose: "to do without it" }],
    });
  }
}

/** The roles that the options name for vertices or for edges: with `remove: "edges"`, two are those of the edges. */
export function rolesOf(owner: "vertex" | "edge", { remove, id, weight, terminal, fixed }: ReadOptions): Roles {
  if (remove === "edges") return owner === "edge" ? { weight, fixed } : { id, terminal };
  return owner === "edge" ? {} : { id, terminal, weight, fixed };
}
