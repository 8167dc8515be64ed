// A reading may be legal and yet plainly not what was meant. Each file of this folder looks for one such case.
import type { Notice } from "@sfvs/core";
import type { Reading, ReadOptions } from "../types.js";
import { lookAlikes } from "./look-alikes.js";
import { slipsInOptions } from "./slips-in-options.js";
import { zeroWeights } from "./zero-weights.js";

/** What is odd about a reading of any format, in O(n). Tables have more doubts of their own. */
export function doubtsAbout({ problem }: Pick<Reading, "problem">, options: ReadOptions): Notice[] {
  return [...slipsInOptions(options), ...lookAlikes(problem), ...zeroWeights(problem, options)];
}
