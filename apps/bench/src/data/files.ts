import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

export function textOf(file: string): string {
  const bytes = readFileSync(file);
  return String(file.endsWith(".gz") ? gunzipSync(bytes) : bytes);
}

export const linesOf = (file: string): string[] => textOf(file).trimEnd().split(/\r?\n/);

/** The rows of a tab-separated file, by the names in its header. A file that is not there has none. */
export function recordsOf(file: string): { readonly [column: string]: string }[] {
  if (!existsSync(file)) return [];
  const [header, ...rows] = linesOf(file).map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((column, at) => [column, cells[at] ?? ""])));
}

/** Numbers names from 0, as they first appear. */
export function numbered(names: readonly string[]): { numbers: Int32Array; count: number } {
  const seen = new Map<string, number>();
  for (const name of names) if (!seen.has(name)) seen.set(name, seen.size);
  return { numbers: Int32Array.from(names, (name) => seen.get(name) ?? -1), count: seen.size };
}

/** The columns of `n` terminals of weight 1, whose ids are their numbers. */
export const plainVertices = (n: number) => ({
  ids: [...Array(n).keys()],
  weight: new Float64Array(n).fill(1),
  terminal: new Uint8Array(n).fill(1),
  fixed: new Uint8Array(n),
  notices: [],
});
