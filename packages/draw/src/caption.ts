// What a picture says in words.
import { decimalScale, gather, positionsOf, sortedOrder } from "@sfvs/core/toolkit";
import { formatValue } from "./axis.js";
import { shortWeight } from "./marks.js";
import type { DrawOptions } from "./options.js";
import type { Noun, Subject } from "./subject.js";
import { counted, fitted, fittedName, grouped, textWidth } from "./svg/text.js";

/** The vertices of a subject, or its edges where those are what is removed. */
interface Items {
  readonly noun: Noun;
  readonly removed: Int32Array;
  readonly weight: Float64Array;
  /** The id of a vertex, or the two of an edge. */
  ends(i: number): string[];
}

function itemsOf({ problem, nouns, removed, removedEdges }: Subject): Items {
  const id = (v: number): string => String(problem.ids[v]);
  if (!removedEdges || !("edgeWeight" in problem))
    return { noun: nouns.vertex, removed: positionsOf(removed, 1), weight: problem.weight, ends: (v) => [id(v)] };
  return {
    noun: nouns.edge,
    removed: positionsOf(removedEdges, 1),
    weight: problem.edgeWeight,
    ends: (e) => [id(problem.edges[2 * e]), id(problem.edges[2 * e + 1])],
  };
}

/** Short decimals are added as integers, so that 0.1 and 0.2 make 0.3. */
function total(weights: Float64Array): number {
  const scale = decimalScale(weights);
  if (scale) return weights.reduce((sum, weight) => sum + Math.round(weight * scale), 0) / scale;
  return weights.reduce((sum, weight) => sum + weight, 0);
}

function amount(weight: number): string {
  if (!Number.isFinite(weight)) return "too large to add up";
  return grouped(Number.isInteger(weight) ? weight : Number(weight.toPrecision(12)));
}

/** How much is removed, or else how much there is. */
function tally(subject: Subject): string {
  const { problem, nouns, solved, allTerminals } = subject;
  if (solved) {
    const { noun, removed, weight } = itemsOf(subject);
    return `${grouped(removed.length)} of ${counted(weight.length, ...noun)} removed, weight ${amount(total(gather(weight, removed)))}`;
  }
  const facts = [counted(problem.ids.length, ...nouns.vertex)];
  if ("edges" in problem) facts.push(counted(problem.edges.length / 2, ...nouns.edge));
  if (!allTerminals) facts.push(counted(positionsOf(problem.terminal, 1).length, "terminal"));
  return facts.join(", ");
}

/** The status, count and weight, as a sentence. */
export function answerOf(subject: Subject): string {
  const { status, lowerBound } = subject;
  if (status === "optimal") return `Optimal: ${tally(subject)}.`;
  if (status === "infeasible") return `Infeasible: what is fixed already breaks the rule. ${tally(subject)}.`;
  const bound = lowerBound === undefined ? "" : ` No solution weighs less than ${amount(lowerBound)}.`;
  return status === "feasible" ? `Feasible, not proved optimal: ${tally(subject)}.${bound}` : `${tally(subject)}.`;
}

export function ruleOf(subject: Subject): string {
  if (!subject.solved && !subject.status && !subject.capacity && subject.gap === 0) return "";
  return (
    subject.model.rule?.(subject) ?? `No cycle may ${subject.allTerminals ? "remain" : "pass through a terminal"}.`
  );
}

/** Which part the picture shows, if not all, and its share of the answer. */
export function partShown(part: Subject, { only, range }: DrawOptions): string {
  const { axis } = part;
  const ends = range?.map((value) => (axis === "number" ? amount(value) : formatValue(value, axis)));
  const where = [only === undefined ? "" : fitted(String(only), 240), ends?.join(" to ")].filter(Boolean);
  return only === undefined && !range ? "" : `Shown: ${where.join(", ")}, with ${tally(part)}.`;
}

/** How many lines may name all that is removed, and how many a start of it if those would not do. */
const LIST_ROWS = { all: 24, some: 3 };
const MOST_NAMED = 100;

/** Names what is removed in lines of text, the heaviest first. */
export function removedList(subject: Subject, room: number, size: number): string[] {
  const { removed, weight, ends } = itemsOf(subject);
  if (removed.length === 0) return [];
  const weighted = weight.some((each) => each !== weight[0]);
  const order = weighted ? gather(removed, sortedOrder(gather(weight, removed).map((each) => -each))) : removed;
  const lines = [weighted && order.length > 1 ? "Removed, heaviest first:" : "Removed:"];
  /** How many are named before each line. */
  const before = [0];
  for (const [i, item] of order.entries()) {
    const tail = `${weighted ? ` (${shortWeight(weight[item])})` : ""}${i === order.length - 1 ? "." : ","}`;
    const names = ends(item);
    const left = room - textWidth(`${tail} → `, size);
    const share = textWidth(names.join(""), size) <= left ? left : left / names.length;
    const entry = names.map((name) => fittedName(name, share, size)).join(" → ") + tail;
    if (textWidth(`${lines.at(-1)} ${entry}`, size) <= room) lines[lines.length - 1] += ` ${entry}`;
    else {
      lines.push(entry);
      before.push(i);
    }
    const rest = order.length - before[LIST_ROWS.some];
    if (lines.length > LIST_ROWS.all || (i >= MOST_NAMED && rest > 0))
      return [...lines.slice(0, LIST_ROWS.some), `and ${grouped(rest)} more.`];
  }
  return lines;
}
