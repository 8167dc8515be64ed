import type { Id } from "@sfvs/core";

const SHOWN_IDS = 20;
const LONGEST_CELL = 72;

/** Users' text with its control characters spelled out, so that it cannot act on a terminal or break a line. */
export function printable(text: string): string {
  return text.replace(/[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g, (control) =>
    control === "\t" ? "  " : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** With thousands separators, the same in every locale. */
export function figure(value: number): string {
  return String(value).replace(/^-?\d{5,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

/** The first few ids, and how many more there are. */
export function idList(ids: readonly Id[], separator = ", "): string {
  const shown = ids.slice(0, SHOWN_IDS).map((id) => printable(String(id)));
  return shown.join(separator) + (ids.length > SHOWN_IDS ? ` and ${figure(ids.length - SHOWN_IDS)} more` : "");
}

export function edgeList(edges: readonly (readonly Id[])[]): string {
  return idList(edges.map((ends) => ends.join(" → ")));
}

/** A directed cycle, back to where it began. */
export function cycleText(ids: readonly Id[]): string {
  return `${idList(ids, " → ")} → ${printable(String(ids[0]))}`;
}

export function shortened(text: string, longest = LONGEST_CELL): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** Indented lines, with every column but the last padded to one width. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd());
}
