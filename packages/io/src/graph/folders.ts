import { type DirectedProblem, InputError } from "@sfvs/core";
import { decimalScale, directedProblem, edgeNumbers, IdIndex, quote } from "@sfvs/core/toolkit";
import { counted } from "../messages/wording.js";
import type { Reading, Rows } from "../types.js";

/** The first `depth` folders of a path, of which a leading `..` or `/` is none. A file outside any folder is in ".". */
function folderOf(path: string, depth: number): string {
  const folders = path
    .replace(/^(?:\.[\\/])+/, "")
    .split(/[\\/]/)
    .slice(0, -1);
  const above = folders.findIndex((name) => name !== ".." && name !== "");
  return folders.length === 0 ? "." : folders.slice(0, above < 0 ? undefined : above + depth).join("/") || "/";
}

/**
 * Merges the vertices of each folder, in O(n + m). A folder weighs what its vertices do, and is a terminal or fixed if
 * one of them is. So it is with an edge between two folders; edges within a folder are left out.
 *
 * @throws InputError if no id is a path.
 */
export function byFolders(reading: Reading, problem: DirectedProblem, depth: number): Reading {
  const paths = Array.from(problem.ids, String);
  if (paths.length > 0 && !paths.some((path) => /[\\/]/.test(path))) {
    throw new InputError(`No id is a path with a folder: the first is ${quote(paths[0])}.`, {
      waysOut: [{ options: { folders: false }, purpose: "to take the vertices one by one" }],
    });
  }
  const index = new IdIndex();
  const folder = Int32Array.from(paths, (path) => index.add(folderOf(path, depth)));
  const n = index.ids.length;
  const [weight, terminal, fixed] = [new Float64Array(n), new Uint8Array(n), new Uint8Array(n)];
  const scale = decimalScale(problem.weight);
  folder.forEach((f, v) => {
    weight[f] += scale ? Math.round(problem.weight[v] * scale) : problem.weight[v];
    terminal[f] |= problem.terminal[v];
    fixed[f] |= problem.fixed[v];
  });
  const ends = problem.edges.map((v) => folder[v]);
  const isBetween = (e: number): boolean => ends[2 * e] !== ends[2 * e + 1];
  const edges = ends.filter((_, at) => isBetween(at >> 1));
  const merged = directedProblem({
    ids: index.ids,
    weight: weight.map((sum) => sum / (scale ?? 1)),
    terminal,
    fixed,
    edges,
    edgeWeight: problem.edgeWeight.filter((_, e) => isBetween(e)),
    edgeFixed: problem.edgeFixed.filter((_, e) => isBetween(e)),
  });
  const { rows, edgeRows } = reading;
  const numbers = edgeNumbers(n, edges);
  let next = 0;
  const mergedEdge = Int32Array.from(problem.edgeFixed, (_, e) => (isBetween(e) ? numbers[next++] : -1));
  const what = counted(paths.length, ...((reading.subject ? ["module"] : ["vertex", "vertices"]) as [string, string]));
  const told: Reading = {
    ...reading,
    problem: { ...merged, notices: problem.notices },
    how: [...reading.how, ["folders", `${what} in ${counted(n, "folder")}, to a depth of ${depth}`]],
    ...(rows && { rows: mergedRows(rows, folder) }),
    ...(edgeRows && { edgeRows: mergedRows(edgeRows, mergedEdge) }),
  };
  if (n !== 1) return told;
  const waysOut = paths.some((path) => folderOf(path, depth + 1) !== index.ids[0])
    ? [{ options: { folders: depth + 1 }, purpose: "to go deeper" }]
    : [];
  return {
    ...told,
    notices: [...reading.notices, { text: `Everything is in the one folder ${quote(index.ids[0])}.`, waysOut }],
  };
}

/** The rows of items that were merged as `into` says. An item with -1 is always kept, and so counts as flagged. */
function mergedRows(rows: Rows, into: Int32Array): Rows {
  const copy =
    (method: "select" | "rest"): Rows["select"] =>
    (flags, workbookAs, column) =>
      rows[method](
        Uint8Array.from(into, (at) => (at < 0 ? 1 : flags[at])),
        workbookAs,
        column && { name: column.name, valueOf: (item) => (into[item] < 0 ? "" : column.valueOf(into[item])) },
      );
  return {
    lineOf: (at) => rows.lineOf(into.indexOf(at)),
    textOf: (at) => rows.textOf(into.indexOf(at)),
    select: copy("select"),
    rest: copy("rest"),
  };
}
