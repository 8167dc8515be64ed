import { InputError } from "@sfvs/core";
import type { ColumnKind } from "../types.js";
import { readDecimal } from "./decimal.js";
import { isMissing, parseFlag } from "./flag.js";
import { Readings } from "./readings.js";
import { Stretch } from "./stretch.js";
import { TimeReader } from "./time.js";
import { weekdaysOf } from "./time-words.js";

/** The share of its filled cells that must agree for a column to be of their kind. */
const MOST = 0.8;

/** What most of these cells hold, apart from those that are missing. */
export function kindOf(cells: readonly (string | number)[]): ColumnKind {
  const times = new TimeReader();
  const counts = new Map<ColumnKind, number>();
  const filled = cells.filter((cell) => !isMissing(String(cell)));
  for (const cell of filled) {
    const kind = typeof cell === "number" ? "number" : kindOfText(cell, times);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  if (filled.length === 0) return "empty";
  if (counts.has("datetime")) counts.set("datetime", (counts.get("datetime") ?? 0) + (counts.get("date") ?? 0));
  if (counts.has("datetime")) counts.delete("date");
  return [...counts].find(([, count]) => count >= MOST * filled.length)?.[0] ?? "text";
}

/** Whether a column of this kind can place a row on an axis. */
export function isPosition(kind: ColumnKind): boolean {
  return kind !== "text" && kind !== "flag" && kind !== "empty";
}

function kindOfText(text: string, times: TimeReader): ColumnKind {
  const cell = Stretch.of(text);
  const readings = new Readings();
  try {
    if (readDecimal(cell, readings)) return "number";
  } catch (error) {
    if (error instanceof InputError) return "number";
    throw error;
  }
  const layout = times.read(cell, readings);
  if (layout?.kind === "date") return layout.hasTime && !/[ T]0?0:00(:00)?$/.test(text) ? "datetime" : "date";
  if (layout !== undefined) return layout.kind;
  if (parseFlag(text) !== undefined) return "flag";
  return text.length >= 3 && weekdaysOf(text.replace(/\.$/, "")).length > 0 ? "weekday" : "text";
}
