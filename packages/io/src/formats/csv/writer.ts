import { edgesOf, type Id, type ModelProblem, type Problem } from "@sfvs/core";
import { isModelProblem, positionColumns } from "@sfvs/core/toolkit";
import { numberText } from "../../messages/wording.js";
import type { Draft, Loss } from "../../write/draft.js";
import { edgeAttributesOf, edgeListLosses, vertexAttributesOf } from "../../write/losses.js";
import { writableNames } from "../../write/names.js";

/** A row for each vertex of a geometric model, or else for each edge. */
export function writeCsv(problem: Problem): Draft {
  return isModelProblem(problem) ? vertexTable(problem) : edgeTable(problem);
}

/** A directed graph says so in a column `type`, as the tables of Gephi do. */
function edgeTable(problem: Problem): Draft {
  const edges = edgesOf(problem);
  const { cells, loss } = textCells(problem.ids, "id");
  return {
    *parts() {
      const columns = [
        ...(problem.kind === "directed" ? [{ name: "type", textOf: () => "Directed" }] : []),
        ...edgeAttributesOf(problem),
      ];
      yield `source,target${columns.map(({ name }) => `,${name}`).join("")}\n`;
      for (let at = 0; at < edges.length; at += 2) {
        let row = `${cells[edges[at]]},${cells[edges[at + 1]]}`;
        for (const { textOf } of columns) row += `,${textOf(at / 2)}`;
        yield `${row}\n`;
      }
    },
    losses: [...edgeListLosses(problem, edges, "A CSV edge list"), loss],
  };
}

function vertexTable(problem: ModelProblem): Draft {
  const ids = textCells(problem.ids, "id");
  const groups = textCells(problem.groups?.names ?? [], "group");
  const columns = new Map<string, (v: number) => string>([["id", (v) => ids.cells[v]]]);
  for (const [name, values] of Object.entries(positionColumns(problem)))
    columns.set(name, (v) => numberText(values[v]));
  const groupOf = problem.groups?.of;
  if (groupOf) columns.set("group", (v) => groups.cells[groupOf[v]]);
  for (const { name, textOf } of vertexAttributesOf(problem)) columns.set(name, textOf);
  return {
    *parts() {
      yield `${[...columns.keys()]}\n`;
      const cells = [...columns.values()];
      for (let v = 0; v < problem.ids.length; v++) yield `${cells.map((cell) => cell(v))}\n`;
    },
    losses: [settingsLoss(problem), ids.loss, groups.loss],
  };
}

function settingsLoss(problem: ModelProblem): Loss {
  const flags = [
    "period" in problem && `--period ${numberText(problem.period)}`,
    "endpoints" in problem && problem.endpoints === "half-open" && "--endpoints half-open",
    problem.groups !== undefined && "--group group",
  ].filter((flag) => flag !== false);
  return flags.length > 0 && `A table cannot hold the settings of its model: read it back with ${flags.join(" ")}.`;
}

/** A spreadsheet runs a cell that starts like a formula, and an apostrophe makes it text. A number is harmless. */
export function defused(text: string): string {
  const trimmed = text.trim().replaceAll("\0", "\ufffd").replace(/\r\n?/g, "\n");
  return trimmed === "" || /^(?:[=@＝＠＋－]|[+-](?!\d+(?:\.\d+)?$))/.test(trimmed) ? `'${trimmed}` : trimmed;
}

function textCells(ids: ArrayLike<Id>, noun: string): { cells: string[]; loss: Loss } {
  const why = "A CSV cell must not start like a formula, be blank, have spaces around it or hold a carriage return";
  const { names, loss } = writableNames(ids, defused, why, noun);
  return { cells: names.map(csvCell), loss };
}

/** In quotes if it holds what a reader could take for a delimiter or a comment. */
export function csvCell(text: string): string {
  return /^#|[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
