/**
 * A list of edges that stays text until it is visited, and is then parsed a slice at a time. As objects, all of its
 * members would take ten times the memory of their text.
 */
export class LongList {
  readonly #slices: readonly string[];

  /** Each slice is some of the members, with commas between them. */
  constructor(slices: readonly string[]) {
    this.#slices = slices;
  }

  get first(): unknown {
    return JSON.parse(`[${this.#slices[0]}]`)[0];
  }

  /** @throws SyntaxError where the text is no JSON. */
  forEach(visit: (member: unknown) => void): void {
    for (const slice of this.#slices) {
      if (slice.trim() === "") throw new SyntaxError("A member of a list is missing");
      for (const member of JSON.parse(`[${slice}]`)) visit(member);
    }
  }
}

export type List = readonly unknown[] | LongList;

export function isList(value: unknown): value is List {
  return Array.isArray(value) || value instanceof LongList;
}

export function firstOf(list: List): unknown {
  return list instanceof LongList ? list.first : list[0];
}
