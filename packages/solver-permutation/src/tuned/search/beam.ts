import { Row } from "../sweep/states.js";
import type { Sweep } from "../sweep/sweep.js";

/**
 * Keeps the `width` most promising states, and the lowest one.
 * Beside its cost, a state is charged for the stretch of the bottom line that it has used up. The two lines play the
 * same part, so a place is worth half of what each vertex of the top line has brought so far.
 */
export function thin({ states, marks, seen, seenWeight }: Sweep, width: number): void {
  const { rows, costs, count } = states;
  if (count <= width) return;
  const price = (seenWeight - costs[0]) / seen / 2;
  const placeOf = (at: number): number => marks.lowestFree(rows[at]);
  const charged = new Float64Array(count);
  for (let i = 0, row = 0; i < count; i++, row += Row.Size) {
    charged[i] = costs[i] + (price * (placeOf(row + Row.First) + placeOf(row + Row.Second))) / 2;
  }
  const lowest = states.lowest();
  const sorted = charged.toSorted();
  const cut = sorted[width - 1];
  let ties = width - sorted.indexOf(cut);
  states.filter((i) => i === lowest || charged[i] < cut || (charged[i] === cut && ties-- > 0));
}
