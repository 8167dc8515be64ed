import { checkedOptions } from "../open.js";
import { listOf } from "../options.js";
import { kindAt } from "../table/sample.js";
import type { Table } from "../table/table.js";
import type { ColumnRole, Inspection, ReadOptions, Source } from "../types.js";
import { type Attempt, attemptAt } from "./attempt.js";
import { Guesser } from "./guesser.js";
import { replayOf } from "./replay.js";
import { firstRows } from "./understood.js";

/** Each step of a guess takes another reading. */
const MOST_STEPS = 8;

const NAMING = [
  "id",
  "start",
  "end",
  "date",
  "startDate",
  "endDate",
  "top",
  "bottom",
  "source",
  "target",
  "group",
  "weight",
] as const;

/** Guesses on the first rows of a table, then reads the whole input, and again if a later row calls for another option. */
export async function inspection(source: Source, options: ReadOptions): Promise<Inspection> {
  checkedOptions(options);
  const main = replayOf(source);
  const second = options.vertices && replayOf(options.vertices.source);
  const given = second ? { ...options, vertices: { ...options.vertices, source: second.source } } : options;
  const guesser = new Guesser(options);
  const settled = async (onFirstRows: boolean): Promise<Attempt> => {
    for (let step = 1; ; step++) {
      const attempt = await attemptAt(main.source, { ...given, ...guesser.guess }, onFirstRows);
      if (step === MOST_STEPS || !guesser.learnFrom(attempt)) return attempt;
    }
  };
  try {
    await settled(true);
    return described(await settled(false), options, guesser.guess);
  } finally {
    await main.close();
    await second?.close();
  }
}

function described(
  { format, why, table, tally, reading, error }: Attempt,
  options: ReadOptions,
  guess: ReadOptions,
): Inspection {
  const problem = reading?.problem;
  const roles = table && rolesIn(table, { ...options, ...guess });
  // A column with neither a name nor a cell is only a delimiter at the edge of each row.
  const shown = (table?.columns.names ?? []).flatMap((name, index) =>
    name !== "" || tally?.valuesAt(index).length ? [index] : [],
  );
  return {
    format,
    why,
    model: problem?.kind ?? null,
    ...(reading?.subject && { subject: reading.subject }),
    columns: table
      ? shown.map((index) => ({
          name: table.columns.names[index],
          kind: kindAt(table, index),
          role: roles?.get(index) ?? null,
        }))
      : [],
    rows: table
      ? firstRows(table, reading).map((row) => ({ ...row, cells: shown.map((index) => row.cells[index]) }))
      : [],
    values: tally ? shown.map((index) => tally.valuesAt(index)) : [],
    vertices: problem?.ids.length ?? null,
    edges: problem && "edges" in problem ? problem.edges.length / 2 : null,
    how: reading?.how ?? table?.how ?? [],
    notices: problem?.notices ?? [],
    doubts: reading?.notices ?? [],
    guess,
    ...(error && {
      error: {
        reason: error.file === options.name ? error.reason : `In ${error.file}: ${error.reason}`,
        ...(error.line !== undefined && { line: error.line }),
        ...(error.advice !== undefined && { advice: error.advice }),
        waysOut: error.waysOut,
      },
    }),
  };
}

/** Those for which columns were taken, and those that the options name beyond the point at which reading stopped. */
function rolesIn({ columns }: Table, options: ReadOptions): Map<number, ColumnRole> {
  const named = NAMING.flatMap((role) => listOf(options[role]).map((name) => [columns.indexOf(name), role] as const));
  return new Map([...(options.vertices ? [] : named), ...columns.roles]);
}
