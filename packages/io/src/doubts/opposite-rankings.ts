import type { Notice, PermutationProblem } from "@sfvs/core";
import { seededRandom } from "@sfvs/core/toolkit";

const PAIRS_TRIED = 4000;
/** Fewer rows than this come out reversed by chance. */
const FEWEST_ROWS = 5;
const MOST_DISAGREEING = 0.8;

/** Two rankings that disagree about nearly every pair, as a rank does with a score. It looks at a sample of pairs. */
export function oppositeRankings({ top, bottom }: PermutationProblem): Notice[] {
  const n = top.length;
  if (n < FEWEST_ROWS) return [];
  const random = seededRandom(n);
  let untied = 0;
  let disagreeing = 0;
  for (let tried = 0; tried < PAIRS_TRIED; tried++) {
    const u = Math.floor(random() * n);
    const v = Math.floor(random() * n);
    const order = Math.sign(top[u] - top[v]) * Math.sign(bottom[u] - bottom[v]);
    if (order !== 0) untied++;
    if (order < 0) disagreeing++;
  }
  if (disagreeing <= MOST_DISAGREEING * untied) return [];
  const share = Math.round((100 * disagreeing) / untied);
  return [
    {
      text: `The two rankings disagree about some ${share}% of pairs. If one counts up where the other counts down, as a rank and a score do, reverse one.`,
    },
  ];
}
