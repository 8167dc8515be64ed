import type { Solution, VertexData } from "../types/models.js";
import type { Steps } from "./budget.js";

/** The loss of precision, as a factor, that is worth a second run. */
const SWAMPING = 1024;

/**
 * Runs a solver that adds up the weight it keeps. In floating point a few huge weights, which stand for "never remove",
 * would round the others away. No better solution holds a vertex that outweighs a whole solution, so where such
 * vertices swamp the rest they are fixed and `solve` runs again. Weights that add exactly need one run.
 */
export function* fixingHeavyVertices(
  vertices: VertexData,
  solve: (vertices: VertexData) => Steps<Solution>,
): Steps<Solution> {
  const { weight, terminal } = vertices;
  for (let { fixed } = vertices; ; ) {
    const solution = yield* solve({ weight, terminal, fixed });
    if (solution.weight === 0 || !isSwamped(weight, fixed, solution.weight)) return solution;
    fixed = fixed.map((flag, v) => (weight[v] > solution.weight ? 1 : flag));
  }
}

function isSwamped(weight: Float64Array, fixed: Uint8Array, limit: number): boolean {
  let heavy = 0;
  let light = 0;
  for (let v = 0; v < weight.length; v++) {
    if (fixed[v]) continue;
    if (weight[v] > limit) heavy += weight[v];
    else light += weight[v];
  }
  return heavy > SWAMPING * light && (heavy + light > Number.MAX_SAFE_INTEGER || !weight.every(Number.isInteger));
}
