import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { ColumnRole } from "../types.js";

const MOST_SHOWN = 30;

/** A name without what people do not see as a difference: letter case, spaces, underscores and a leading `#`. */
export function looseName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^#|[\s_\u200b]+/g, "");
}

/** The names of columns that have none: their numbers, from 1. */
export function numberedNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => String(index + 1));
}

export interface Column {
  readonly name: string;
  /** From 0. */
  readonly index: number;
  /** A cell lists values with commas between them, and a test looks at each. */
  readonly isList: boolean;
}

export interface Header {
  /** Absent if no row of the file has the names. */
  readonly line?: number;
  /** Other names, in lists that run beside the first and count only where it has no match. */
  readonly aliases?: readonly (readonly string[])[];
  readonly isList?: (index: number) => boolean;
}

/** The header of a table, and the account of which columns are read. */
export class Columns {
  readonly names: readonly string[];
  readonly line: number | undefined;
  /** By index, the first role for which each column was taken. */
  readonly roles = new Map<number, ColumnRole>();
  readonly #header: Header;

  constructor(names: readonly string[], header: Header = {}) {
    this.names = names;
    this.line = header.line;
    this.#header = header;
  }

  /** A sentence that lists them. */
  get listed(): string {
    const shown = this.names.filter((name) => name !== "").map(quote);
    if (shown.length === 1) return `The only column is ${shown[0]}.`;
    const more = shown.length > MOST_SHOWN ? ` and ${shown.length - MOST_SHOWN} more` : "";
    return `The columns are ${shown.slice(0, MOST_SHOWN).join(", ")}${more}.`;
  }

  /** Those that have a name and no role. */
  get unused(): Column[] {
    return this.names.flatMap((name, index) => (name === "" || this.roles.has(index) ? [] : [this.#at(index)]));
  }

  has(name: string): boolean {
    return this.indexOf(name) >= 0;
  }

  /** Of the first column that has the name, or -1. */
  indexOf(name: string): number {
    return this.#matches(name)[0] ?? -1;
  }

  /** Takes a column for a role. @throws InputError unless exactly one has the name. */
  take(name: string, role: ColumnRole): Column {
    const [index, other] = this.#matches(name);
    const { line } = this;
    if (other !== undefined) {
      const reason = `Columns ${index + 1} and ${other + 1} are both named ${quote(name)}.`;
      throw new InputError(reason, { line, hint: "Rename one of them." });
    }
    if (index === undefined) {
      const waysOut: WayOut[] = [{ options: { [role]: null }, purpose: "with one of them" }];
      if (/^\d+$/.test(name) && line !== undefined) {
        waysOut.unshift({ options: { noHeader: true }, purpose: "if the first row holds data" });
      }
      throw new InputError(`There is no column ${quote(name)}.`, { line, hint: this.listed, waysOut });
    }
    if (!this.roles.has(index)) this.roles.set(index, role);
    return this.#at(index);
  }

  /** {@link take}, or without `name` the column named as the role is, if any. */
  takeIfAny(name: string | undefined, role: ColumnRole): Column | undefined {
    return name === undefined && !this.has(role) ? undefined : this.take(name ?? role, role);
  }

  #at(index: number): Column {
    return { name: this.names[index], index, isList: this.#header.isList?.(index) ?? false };
  }

  #matches(name: string): number[] {
    for (const names of [this.names, ...(this.#header.aliases ?? [])]) {
      for (const key of [(text: string) => text.trim(), looseName]) {
        const wanted = key(name);
        const found = names.flatMap((each, index) =>
          index < this.names.length && key(each) === wanted ? [index] : [],
        );
        if (found.length > 0) return found;
      }
    }
    return [];
  }
}
