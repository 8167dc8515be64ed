import { flagOf, InputError } from "@sfvs/core";
import type { Inspection } from "@sfvs/io";
import type { InputFlags } from "../flags/types.js";
import { nounsOf } from "./nouns.js";
import { counted, printable, shortened, table } from "./text.js";

const SHOWN_VALUES = 3;
const LONGEST_VALUE = 24;

/** What `inspect` found, for a person. `command` is the solve to try. */
export function describeInspection(
  name: string,
  inspection: Inspection,
  command: string | null,
  flags: InputFlags,
): string[] {
  const { format, why, notices, error, guess } = inspection;
  const guessed = Object.keys(guess).map((option) => flagOf(option));
  const sections = [
    [printable(`${name} is ${format}, since ${why}.`)],
    columnLines(inspection),
    rowLines(inspection),
    readingLines(inspection, flags),
    notices.map((notice) => `Note: ${printable(notice)}`),
    error ? [printable(`It cannot be read yet. ${errorText(error).replace(/^line/, "At line")}`)] : [],
    command === null
      ? []
      : [guessed.length > 0 ? `Try this, with a guess for ${guessed.join(", ")}:` : "Try:", `  ${printable(command)}`],
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, at) => (at === 0 ? lines : ["", ...lines]));
}

function errorText({ reason, line, advice, waysOut }: NonNullable<Inspection["error"]>): string {
  return new InputError(reason, { line, hint: advice, waysOut, wording: "flags" }).message;
}

function columnLines({ columns, values }: Inspection): string[] {
  if (columns.length === 0) return [];
  const sample = (cells: readonly string[] = []): string =>
    [
      ...cells.slice(0, SHOWN_VALUES).map((cell) => shortened(cell, LONGEST_VALUE)),
      ...(cells.length > SHOWN_VALUES ? ["…"] : []),
    ].join(" | ");
  return table([
    ["column", "kind", "role", "values"],
    ...columns.map(({ name, kind, role }, at) => [
      shortened(name),
      kind,
      role === null ? "-" : flagOf(role).slice("--".length),
      sample(values[at]),
    ]),
  ]);
}

function rowLines({ rows }: Inspection): string[] {
  const read = rows.flatMap(({ line, understood }) => (understood ? [{ line, understood }] : []));
  const roles = [...new Set(read.flatMap(({ understood }) => Object.keys(understood)))];
  if (roles.length === 0) return [];
  return [
    "The first rows, as they are understood:",
    ...table([
      ["line", ...roles],
      ...read.map(({ line, understood }) => [
        String(line),
        ...roles.map((role) => shortened(understood[role as keyof typeof understood] ?? "")),
      ]),
    ]),
  ];
}

function readingLines({ model, subject, vertices, edges, how }: Inspection, flags: InputFlags): string[] {
  if (model === null || vertices === null) return [];
  const { vertex, edge } = nounsOf({ problem: { kind: model }, subject }, flags);
  const parts = [counted(vertices, ...vertex), ...(edges === null ? [] : [counted(edges, ...edge)])];
  const what = `${model === "directed" ? "a directed graph of " : ""}${parts.join(" and ")}`;
  return [`It holds ${what}${how.length > 0 ? ", read like this:" : "."}`, ...table(how)];
}
