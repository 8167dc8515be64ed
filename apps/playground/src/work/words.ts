import type { Reading } from "@sfvs/io";
import { modelOf } from "../models/index.js";
import type { Noun, PositionField } from "../models/model.js";
import { groupNames } from "../models/positions.js";
import type { Work } from "./work.js";

const NUMBERS = new Intl.NumberFormat("en", { maximumSignificantDigits: 16 });

export const number = (value: number): string => NUMBERS.format(value);

export function counted(count: number, [one, many]: Noun): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

/** What the vertices and the edges are called, and the items: whichever of the two are removed. */
export function nounsOf({ problem, subject, rule }: Work): Record<"vertex" | "edge" | "item", Noun> {
  const [vertex, edge]: Noun[] =
    subject === "imports"
      ? [
          ["module", "modules"],
          ["import", "imports"],
        ]
      : [modelOf(problem).noun, ["edge", "edges"]];
  return { vertex, edge, item: rule.remove === "edges" ? edge : vertex };
}

export function sizeOf(work: Work): string {
  const { problem } = work;
  const { vertex, edge } = nounsOf(work);
  const terminals = problem.terminal.reduce((sum, flag) => sum + flag, 0);
  const groups = groupNames(problem).length;
  return [
    counted(problem.ids.length, vertex),
    "edges" in problem && counted(problem.edges.length / 2, edge),
    groups > 1 && counted(groups, ["group", "groups"]),
    terminals < problem.ids.length && counted(terminals, ["terminal", "terminals"]),
  ]
    .filter(Boolean)
    .join(", ");
}

/** A line's ends go by what they stand for. */
export function fieldName({ rails }: Work, field: PositionField): string {
  return capitalized((field === "top" ? rails?.[0] : field === "bottom" ? rails?.[1] : undefined) ?? field);
}

export const howRead = (how: Reading["how"]): string => how.map(([label, value]) => `${label}: ${value}`).join(" · ");

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
