const HEADER =
  /^(?:(?:source|src|from|tail)[ _]?(?:node)?[ _]?(?:id)?\n(?:target|dst|dest|destination|to|head)[ _]?(?:node)?[ _]?(?:id)?|(node|vertex|id)[ _]?[1a]\n\1[ _]?[2b])$/i;

/** Whether a field is a number, however large. */
export function isNumeric(field: string): boolean {
  return (field !== "" && !Number.isNaN(Number(field))) || /^[+-]?(?:inf|nan|\d+,\d+)$/i.test(field);
}

/** Whether the first two fields are the usual names of the columns. */
export function isEdgeHeader(fields: readonly string[]): boolean {
  return HEADER.test(`${fields[0]}\n${fields[1]}`);
}

/** Whether a line has only words where the next has two ids and then numbers. */
export function isOverNumbers(first: readonly string[], next: readonly string[]): boolean {
  const isWord = (field: string): boolean =>
    /^\p{L}/u.test(field) && !isNumeric(field) && !/^(?:na|null|none)$/i.test(field);
  return first.length > 2 && first.length === next.length && first.every(isWord) && next.slice(2).every(isNumeric);
}

/** Whether the first two fields differ only as `protein1` and `protein2` do. */
export function isNumberedPair([first, second]: readonly string[]): boolean {
  return /^(\p{L}{3}.*)[1a]\n\1[2b]$/iu.test(`${first}\n${second}`);
}

/** Whether the rows open with an index that the header has no name for, as R and pandas print them. */
export function hasRowIndex(header: string, names: readonly string[], next: readonly string[]): boolean {
  if (next.length !== names.length + 1 || !/^\d+$/.test(next[0])) return false;
  return /^\s|"/.test(header) || !(isNumeric(next[2]) || next[2].startsWith("{"));
}

export function isTotal(field: string): boolean {
  return /^(?:(?:grand |sub)?totals?|sum|summe|gesamt):?$/i.test(field);
}
