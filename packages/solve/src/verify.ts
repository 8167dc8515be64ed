import {
  type Id,
  InputError,
  type ProblemInput,
  type ProblemOptions,
  type RuleOptions,
  toProblem,
  type Verdict,
} from "@sfvs/core";
import { gather, identity, positionsOf } from "@sfvs/core/toolkit";
import { edgeId, type Question, questionOf, vertexIds } from "./question.js";
import { itemFinder, listedIn, type Removal, unknownItem } from "./removal.js";
import type { Accepted, IdOf } from "./typed-input.js";
import { scaledWeights, weightOf } from "./weights.js";

/** The rule is that of the result that is checked, unless these say otherwise. */
export interface VerifyOptions extends ProblemOptions, RuleOptions {}

function takeRemoval(input: unknown, removal: Removal, options: VerifyOptions) {
  const problem = toProblem(input as ProblemInput, options);
  const { names, asked } = listedIn(removal);
  const { capacity = asked.capacity, gap = asked.gap, remove = asked.remove } = options;
  const question = questionOf(problem, { capacity, gap, remove });
  const find = itemFinder(question);
  const itemOf = (name: unknown): number => {
    const item = find(name);
    if (item < 0) throw unknownItem(question, name);
    return item;
  };
  const kept = new Uint8Array(question.items.weight.length).fill(1);
  for (const name of names) kept[itemOf(name)] = 0;
  return { question, kept, itemOf };
}

/**
 * Checks a solution from the definition, without any solver and without building a model's edges. It says nothing of
 * whether a lighter one exists. An id that is listed twice counts once.
 *
 * @throws InputError for a bad instance or option, or an id that it lacks.
 */
export function verify<const I>(input: Accepted<I>, removal: Removal, options?: VerifyOptions): Verdict<IdOf<I>>;
export function verify(input: unknown, removal: Removal, options: VerifyOptions = {}): Verdict {
  const { question, kept } = takeRemoval(input, removal, options);
  const { items, rule } = question;
  const removed = positionsOf(kept, 0);
  const scaled = scaledWeights(gather(items.weight, removed));
  const weight = weightOf(identity(removed.length), scaled.weight) / scaled.scale;
  const cycle = rule.violation(kept);
  const fixed = removed.filter((item) => items.fixed[item]);
  if (cycle || fixed.length > 0) {
    return {
      valid: false,
      weight,
      minimal: false,
      ...(cycle && { cycle: vertexIds(question, cycle) }),
      ...(fixed.length > 0 && namesOfFixed(question, fixed)),
    };
  }
  const set = rule.keptSet(kept, removed);
  return { valid: true, weight, minimal: !removed.some((item) => set.add(item)) };
}

function namesOfFixed(question: Question, fixed: Int32Array): Pick<Verdict, "fixed" | "fixedEdges"> {
  if (!question.removesEdges) return { fixed: vertexIds(question, fixed) };
  return { fixedEdges: Array.from(fixed, (item) => edgeId(question, item)) };
}

/**
 * Why a solution removes the vertex `id`: a short cycle through a terminal, from `id` onward, that keeping it would
 * close. For an edge `[from, to]` the cycle runs from `to` to `from`; under a capacity it is the rows that would overlap.
 * `undefined` if the vertex is kept, or could be.
 *
 * @throws InputError for a bad instance, an id that it lacks, or a solution that is not valid.
 */
export function brokenCycle<const I>(
  input: Accepted<I>,
  removal: Removal,
  id: Id | readonly Id[],
  options?: VerifyOptions,
): IdOf<I>[] | undefined;
export function brokenCycle(
  input: unknown,
  removal: Removal,
  id: Id | readonly Id[],
  options: VerifyOptions = {},
): Id[] | undefined {
  const { question, kept, itemOf } = takeRemoval(input, removal, options);
  if (question.rule.violation(kept)) {
    throw new InputError(
      `The solution leaves ${question.capacities ? "too many rows that overlap" : "a cycle through a terminal"}.`,
    );
  }
  const item = itemOf(id);
  const cycle = kept[item] ? undefined : question.rule.keptSet(kept, [item]).violationWith(item);
  return cycle && vertexIds(question, cycle);
}
