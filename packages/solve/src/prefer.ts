// Breaking ties towards an earlier answer.
import { InputError } from "@sfvs/core";
import type { Question } from "./question.js";
import { itemFinder, listedIn, type Removal } from "./removal.js";
import { magnitude, type ScaledWeights } from "./weights.js";

/**
 * Flags the items that the earlier answer kept. What it removed and is no longer there, or is now fixed, is passed over.
 * @throws InputError if it removed vertices and edges are asked for, or the other way round.
 */
export function earlierSet(question: Question, earlier: Removal): Uint8Array {
  const { names, asked } = listedIn(earlier);
  const remove = asked.remove ?? "vertices";
  if (names.length > 0 && (remove === "edges") !== question.removesEdges) {
    throw new InputError(`The earlier answer removes ${remove}, and this solve does not.`, {
      waysOut: [{ options: { remove }, purpose: "to ask the same again" }],
    });
  }
  const { fixed } = question.items;
  const kept = new Uint8Array(fixed.length).fill(1);
  const find = itemFinder(question);
  for (const item of names.map(find)) if (item >= 0) kept[item] = fixed[item];
  return kept;
}

/** Weights under which each item of the earlier answer is lighter by so little that only ties turn on it, if they add exactly. */
export function tieBreakingWeights({ weight, exact }: ScaledWeights, earlier: Uint8Array): ScaledWeights | undefined {
  const factor = earlier.reduce((count, kept) => count + 1 - kept, 1);
  if (!exact || magnitude(weight) * factor > Number.MAX_SAFE_INTEGER) return undefined;
  return { weight: weight.map((value, v) => value * factor - (value > 0 ? 1 - earlier[v] : 0)), scale: 1, exact };
}
