import type { WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { kindOf } from "../cells/kind.js";
import { isGiven, type Option } from "../options.js";
import { looseName } from "../table/columns.js";
import { sampleAt } from "../table/sample.js";
import type { Table } from "../table/table.js";
import type { ReadOptions } from "../types.js";
import type { Attempt } from "./attempt.js";

const PLACES: readonly Option[] = ["start", "end", "date", "startDate", "endDate", "top", "bottom", "source", "target"];
const DATA: readonly Option[] = ["id", "weight", "terminal", "fixed", "group", "where"];
/** What may be guessed to get past an error. Never the order of day and month, or anything else that is a toss-up. */
const MENDS: readonly Option[] = [...PLACES, "id", "noHeader", "skipInvalid", "openEnds", "period", "between"];
/** What may be guessed to settle a doubt. */
const SETTLES: readonly Option[] = [...PLACES, ...DATA];

const WEIGHT_NAME = /^(total)?(cost|price|fare|fee|revenue|profit|value|amount|penalty|duration)s?(\W.*|eur|usd|gbp)?$/;
const GROUP_NAME =
  /^(room|resource|machine|vehicle|venue|court|desk|bed|gate|platform|device|host|raum|salle|sala)(id|name|no|number)?$/;
const ID_NAME = /(^|[\W_])(id|ID|Id)$|[a-z](Id|ID)$/;

/** Builds a guess step by step, from the ways out that reading offers and from the names of unused columns. */
export class Guesser {
  guess: ReadOptions = {};
  readonly #given: ReadOptions;
  /** Whoever has named a column is offered no more than it takes to read the file. */
  readonly #isFree: boolean;
  /** The options that were guessed only from a name, with their columns; absent until that has been tried. */
  #extras: Map<string, string> | undefined;

  constructor(given: ReadOptions) {
    this.#given = given;
    this.#isFree = [...PLACES, ...DATA].every((option) => !isGiven(given, option));
  }

  /** @returns Whether the guess has changed, so that another attempt is worth making. */
  learnFrom({ error, reading, table }: Attempt): boolean {
    if (error) return this.#dropExtra(error.reason, error.waysOut) || this.#follow(error.waysOut[0], MENDS);
    // Nobody deletes a module to break a cycle of imports.
    if (reading?.subject === "imports") return this.#follow({ options: { remove: "edges" }, purpose: "" }, ["remove"]);
    if (!this.#isFree || !reading || !table) return false;
    if (reading.notices.some(({ waysOut }) => this.#follow(waysOut?.[0], SETTLES))) return true;
    if (this.#extras || table.spans || "edges" in reading.problem) return false;
    this.#extras = new Map(Object.entries(extrasIn(table)).filter(([option]) => !(option in this.guess)));
    this.guess = { ...this.guess, ...Object.fromEntries(this.#extras) };
    return this.#extras.size > 0;
  }

  #follow(wayOut: WayOut | undefined, allowed: readonly Option[]): boolean {
    const entries = Object.entries(wayOut?.options ?? {}) as [Option, unknown][];
    const isAllowed = ([option, value]: [Option, unknown]): boolean =>
      allowed.includes(option) && value !== null && value !== false && !isGiven(this.#given, option);
    if (!entries.every(isAllowed) || entries.every(([option, value]) => this.guess[option] === value)) return false;
    const { where } = this.guess;
    this.guess = { ...this.guess, ...wayOut?.options };
    if (where !== undefined && where !== this.guess.where)
      this.guess = { ...this.guess, where: [where, this.guess.where ?? []].flat() };
    return true;
  }

  /** A column that was merely worth a try is given up if it is what fails. */
  #dropExtra(reason: string, waysOut: readonly WayOut[]): boolean {
    const blamed = [...(this.#extras ?? [])].find(
      ([option, name]) => reason.includes(quote(name)) || waysOut.some(({ options }) => option in options),
    );
    if (blamed === undefined) return false;
    this.#extras?.delete(blamed[0]);
    this.guess = Object.fromEntries(Object.entries(this.guess).filter(([option]) => option !== blamed[0]));
    return true;
  }
}

/** The unused columns that by their names and first cells may be the ids, the weights and the groups. */
function extrasIn(table: Table): Record<string, string> {
  const { unused, roles } = table.columns;
  const taken = new Set<string>(roles.values());
  const isDistinct = (index: number): boolean => new Set(["", ...sampleAt(table, index)]).size > table.sample.length;
  const isText = (index: number): boolean => kindOf(sampleAt(table, index)) === "text";
  const found = {
    id: unused.find(
      ({ name, index }) =>
        (ID_NAME.test(name) || (index === 0 && isText(index))) &&
        !GROUP_NAME.test(looseName(name)) &&
        isDistinct(index),
    ),
    weight: unused.find(
      ({ name, index }) =>
        WEIGHT_NAME.test(looseName(name)) &&
        sampleAt(table, index).every((cell) => kindOf([cell]) === "number" && !/^[-(]/.test(String(cell))),
    ),
    group: taken.has("start") ? unused.find(({ name }) => GROUP_NAME.test(looseName(name))) : undefined,
  };
  return Object.fromEntries(
    Object.entries(found).flatMap(([role, column]) => (column && !taken.has(role) ? [[role, column.name]] : [])),
  );
}
