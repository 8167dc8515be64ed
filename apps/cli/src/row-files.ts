// --kept and --removed.
import { type DirectedProblem, edgesOf, InputError, type Problem, type Result, subproblem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { type AddedColumn, type OutputFormat, type Reading, type Rows, write } from "@sfvs/io";
import { byPosition, type Choice } from "./choice.js";
import type { Flags } from "./flags/types.js";
import { inputPaths } from "./input.js";
import { printable } from "./report/text.js";
import { type Chunks, OutputFile } from "./system/output-file.js";
import { warnNotices } from "./system/streams.js";
import { checkName, chunksOf, isTableFormat, WRITTEN_ENDINGS, writerOf, writerOfName } from "./target.js";

type Side = "kept" | "removed";

const REASON_COLUMN = "conflicts_with";
/** Of a reason. With ids of any usual length, that fits the 32,767 characters of a spreadsheet's cell. */
const MOST_IDS_IN_CELL = 100;

export class RowFiles {
  readonly #files: { readonly side: Side; readonly file: OutputFile }[];
  readonly #flags: Flags;

  /** @throws InputError, before any work is done, if a file cannot be written. */
  constructor(path: string, flags: Flags) {
    this.#flags = flags;
    this.#files = (["kept", "removed"] as const).flatMap((side) => {
      const out = flags[side];
      return out === undefined ? [] : [{ side, file: new OutputFile(`--${side}`, out, inputPaths(path, flags)) }];
    });
    const [first, second] = this.#files;
    if (second?.file.collidesWith(first.file)) throw new InputError("--kept and --removed name the same file.");
    if (flags.removed === "edges" && flags.remove === undefined) {
      warnNotices(['--removed names a file, here "edges". To remove edges, pass --remove edges.']);
    }
  }

  get usesStandardOutput(): boolean {
    return this.#files.some(({ file }) => file.isStandardOutput);
  }

  /** @throws InputError if there is no format in which to write a part of `reading`, or no row to put a place in. */
  check(reading: Reading): void {
    const { lanes, explain } = this.#flags;
    for (const { side, file } of this.#files) {
      if (this.#rowsFor(reading, file)) checkRowsName(reading, file.path);
      else checkName(file.path, partFormat(reading, file.path));
      if (this.#takesColumn(reading, file)) {
        const name = side === "kept" ? lanes : explain && REASON_COLUMN;
        // A column that cannot be added is refused by the call, before any row is made.
        if (name)
          this.#rowsFor(reading, file)?.select(noneOf(reading.problem), workbookAs(file), { name, valueOf: () => "" });
        continue;
      }
      if (side === "kept" && lanes !== undefined && reading.problem.kind === "interval") {
        throw new InputError(`The input has no rows to which the column ${quote(lanes)} could be added.`, {
          hint: "Convert it to CSV first.",
          waysOut: [{ options: { kept: false, json: true }, purpose: "to get the places in the result" }],
        });
      }
      if (side === "removed" && explain) {
        warnNotices([`The input has no rows to add the reasons to, so ${file.name} lacks them. --json has them all.`]);
      }
    }
  }

  /**
   * Neither file is put in place before both are whole. A pipe comes after that, so that its reader cannot hold them up.
   * @returns A line about each.
   */
  async write(reading: Reading, result: Result, choice: Choice): Promise<string[]> {
    const partFor = (side: Side, file: OutputFile): Chunks => {
      const rows = this.#rowsFor(reading, file);
      if (!rows) return textOfPart(reading.problem, choice, side, partFormat(reading, file.path));
      if (side === "kept")
        return rows.select(choice.kept, workbookAs(file), laneColumn(this.#flags.lanes, result, choice));
      return rows.rest(
        choice.kept,
        workbookAs(file),
        this.#takesColumn(reading, file) ? reasonColumn(result, choice) : undefined,
      );
    };
    const commits: (() => Promise<void>)[] = [];
    for (const { side, file } of this.#files) if (!file.isStream) commits.push(await file.prepare(partFor(side, file)));
    for (const commit of commits) await commit();
    for (const { side, file } of this.#files) if (file.isStream) await file.write(partFor(side, file));
    return this.#files.map(({ side, file }) => {
      const what = this.#rowsFor(reading, file) ? "rows" : `${choice.of}, with only the fields that sfvs reads,`;
      return `Wrote the ${side} ${what} to ${printable(file.name)}.`;
    });
  }

  /** The rows to copy: a table's always, and a list's if edges are removed and the name asks for no other format. */
  #rowsFor({ format, rows, edgeRows }: Reading, { path }: OutputFile): Rows | undefined {
    const ofEdges = this.#flags.remove === "edges";
    if (isTableFormat(format)) return ofEdges ? edgeRows : rows;
    return ofEdges && (writerOfName(path) ?? format) === format ? edgeRows : undefined;
  }

  /** Whether there is a row for each thing that is removed. A table of edges has none for a vertex. */
  #takesColumn(reading: Reading, file: OutputFile): boolean {
    const isByRow = this.#flags.remove === "edges" || !("edges" in reading.problem);
    return isByRow && this.#rowsFor(reading, file) !== undefined;
  }
}

/** Flags enough for the vertices, or for the edges. */
function noneOf(problem: Problem): Uint8Array {
  return new Uint8Array(Math.max(problem.ids.length, "edges" in problem ? problem.edges.length / 2 : 0));
}

function workbookAs({ path }: OutputFile): "csv" | undefined {
  return writerOfName(path) === "csv" ? "csv" : undefined;
}

function laneColumn(name: string | undefined, { lanes }: Result, { kept }: Choice): AddedColumn | undefined {
  if (name === undefined || lanes === undefined) return undefined;
  const placeOf = byPosition(kept, 1, lanes);
  return { name, valueOf: (v) => placeOf(v)?.lane ?? "" };
}

function reasonColumn({ reasons }: Result, { kept }: Choice): AddedColumn | undefined {
  if (reasons === undefined) return undefined;
  const reasonOf = byPosition(kept, 0, reasons);
  return {
    name: REASON_COLUMN,
    valueOf(at) {
      const ids = reasonOf(at)?.with ?? [];
      const more = ids.length - MOST_IDS_IN_CELL;
      return ids.slice(0, MOST_IDS_IN_CELL).join("; ") + (more > 0 ? `; and ${more} more` : "");
    },
  };
}

function textOfPart(problem: Problem, choice: Choice, side: Side, format: OutputFormat): Chunks {
  const part = partOf(problem, choice, side);
  if (format !== "edges" || side === "kept" || choice.of === "edges") return chunksOf(part, format);
  // Comments name what the edges do not. The edges of a directed graph could be taken for removed ones, so there they name all.
  const isShown = new Uint8Array(part.ids.length);
  if (part.kind !== "directed") for (const v of edgesOf(part)) isShown[v] = 1;
  const comments = Array.from(part.ids, (id, v) => (isShown[v] ? "" : `# removed vertex ${JSON.stringify(id)}\n`));
  return [...write(part, format).chunks, comments.join("")];
}

function partOf(problem: Problem, { of, kept }: Choice, side: Side): Problem {
  const flags = side === "kept" ? kept : kept.map((flag) => 1 - flag);
  if (of === "vertices" || problem.kind !== "directed") return subproblem(problem, flags);
  const part = withEdges(problem, flags);
  if (side === "kept") return part;
  const ends = new Uint8Array(problem.ids.length);
  for (const v of part.edges) ends[v] = 1;
  return subproblem(part, ends);
}

function withEdges(problem: DirectedProblem, flags: Uint8Array): DirectedProblem {
  return {
    ...problem,
    edges: problem.edges.filter((_, end) => flags[end >> 1]),
    edgeWeight: problem.edgeWeight.filter((_, e) => flags[e]),
    edgeFixed: problem.edgeFixed.filter((_, e) => flags[e]),
  };
}

/** A spreadsheet program goes by the name, and would not open what it finds. */
function checkRowsName({ format }: Reading, path: string): void {
  const { origin, unsuited, endings } =
    format === "xlsx"
      ? { origin: "a workbook", unsuited: /\.(tsv|txt|xls|ods)(\.gz)?$/i, endings: ".xlsx or .csv" }
      : { origin: "text", unsuited: /\.(xlsx?|ods)(\.gz)?$/i, endings: `.${format}` };
  if (!unsuited.test(path)) return;
  throw new InputError(`The rows come from ${origin}, which this name does not suit.`, {
    file: path,
    hint: `End the name in ${endings}.`,
  });
}

/** For an input that has no rows to copy. */
function partFormat({ format }: Reading, path: string): OutputFormat {
  const chosen = writerOfName(path) ?? writerOf(format);
  if (chosen) return chosen;
  throw new InputError(`The input has no rows to copy, and sfvs does not write ${format}.`, {
    file: path,
    hint: `End the name in one of ${WRITTEN_ENDINGS}.`,
  });
}
