// Building blocks for those who write a solver, a recognizer or a reader.

export { depthRule } from "./check/depth/rule.js";
export { forwardOrder } from "./check/directed/rule.js";
export { endsOf, strongComponents } from "./check/directed/strong-components.js";
export { type KeptSet, keepWhatFits, type Rule } from "./check/rule.js";
export { cycleRule, putBack } from "./check/rules.js";
export { quote } from "./errors/errors.js";
export { checkCount } from "./errors/limits.js";
export { isModelProblem, positionColumns } from "./models.js";
export { directedProblem, edgeNumbers, type ListedDigraph } from "./problem/directed-problem.js";
export { graphProblem, type ListedGraph, withoutRepeats } from "./problem/graph-problem.js";
export { meantAs } from "./problem/near-misses.js";
export { capacitiesOf, withGap } from "./problem/span-rules.js";
export { Budget, type Report, runAsync, runSync, type Steps } from "./solving/budget.js";
export { fixingHeavyVertices } from "./solving/heavy-vertices.js";
export { infeasibleSolution, solutionOf } from "./solving/solution.js";
export { checkedIntervals, type Intervals, type ReducedArcs, reducedArcs } from "./solving/spans.js";
export { lowestBit } from "./structures/bits.js";
export {
  doubled,
  finiteColumn,
  gather,
  gatherVertices,
  identity,
  inverse,
  positionsOf,
  vertexData,
} from "./structures/columns.js";
export { decimalScale } from "./structures/decimal.js";
export { DisjointSets } from "./structures/disjoint-sets.js";
export { inducedSubgraph } from "./structures/graph.js";
export { IdIndex } from "./structures/id-index.js";
export { MinHeap } from "./structures/min-heap.js";
export { seededRandom } from "./structures/random.js";
export { type Buckets, bucketsOf, sortedOrder } from "./structures/sort.js";
export { EMPTY_TRAIL, Trail, type TrailRoots } from "./structures/trail.js";
