import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";

const MOST_SHOWN = 30;

/** A name without what people do not see as a difference: letter case, spaces, underscores and a leading `#`. */
export function looseName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^#|[\s_\u200b]+/g, "");
}

export interface Column {
  readonly name: string;
  /** From 0. */
  readonly index: number;
}

/** The header of a table. */
export class Columns {
  readonly names: readonly string[];
  readonly line: number | undefined;
  readonly #aliases: readonly (readonly string[])[];

  /** Each list of `aliases` runs beside `names`. */
  constructor(names: readonly string[], line?: number, aliases: readonly (readonly string[])[] = []) {
    this.names = names;
    this.line = line;
    this.#aliases = aliases;
  }

  /** A sentence that lists them. */
  get listed(): string {
    const shown = this.names.filter((name) => name !== "").map(quote);
    if (shown.length === 1) return `The only column is ${shown[0]}.`;
    const more = shown.length > MOST_SHOWN ? ` and ${shown.length - MOST_SHOWN} more` : "";
    return `The columns are ${shown.slice(0, MOST_SHOWN).join(", ")}${more}.`;
  }

  has(name: string): boolean {
    return this.#matches(name).length > 0;
  }

  /** @throws InputError if several columns have the name. */
  find(name: string): Column | undefined {
    const [index, other] = this.#matches(name);
    if (other !== undefined) {
      throw new InputError(`Columns ${index + 1} and ${other + 1} are both named ${quote(name)}.`, {
        line: this.line,
        hint: "Rename one of them.",
      });
    }
    return index === undefined ? undefined : { name: this.names[index], index };
  }

  /** The column that `--flag` names. @throws InputError unless there is exactly one. */
  get(name: string, flag: string): Column {
    const column = this.find(name);
    if (column !== undefined) return column;
    throw new InputError(`There is no column ${quote(name)} for --${flag}.`, { line: this.line, hint: this.listed });
  }

  /** The column that `--flag` names, or without `name` the one named as the flag is, if any. */
  optional(name: string | undefined, flag: string): Column | undefined {
    return name === undefined ? this.find(flag) : this.get(name, flag);
  }

  #matches(name: string): number[] {
    for (const names of [this.names, ...this.#aliases]) {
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
