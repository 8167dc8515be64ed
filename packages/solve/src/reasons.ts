import { LimitError, type Reason } from "@sfvs/core";
import { edgeId, type Question, vertexIds } from "./question.js";

/** About 400 MB of ids. A reason is as long as a capacity or a cycle, so together they can be far larger than the input. */
const MOST_IDS = 50_000_000;

/** For each of the `removed` items, the kept vertices with which it would break the rule. */
export function reasonsFor(question: Question, kept: Uint8Array, removed: Int32Array): Reason[] {
  if (removed.length === 0) return [];
  const set = question.rule.keptSet(kept, removed);
  let total = 0;
  return Array.from(removed, (item) => {
    const others = vertexIds(question, set.violationWith(item)?.slice(1) ?? []);
    total += others.length;
    if (total > MOST_IDS) {
      throw new LimitError(`The reasons name more ids than the limit of ${MOST_IDS}.`, {
        waysOut: [{ options: { explain: false }, purpose: "to get the answer alone" }],
      });
    }
    return question.removesEdges
      ? { edge: edgeId(question, item), with: others }
      : { id: question.problem.ids[item], with: others };
  });
}
