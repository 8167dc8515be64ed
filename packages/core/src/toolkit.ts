// Building blocks for those who write a solver, a recognizer or a reader.

export { putBack } from "./check/cycles.js";
export { quote } from "./errors/errors.js";
export { checkCount } from "./errors/limits.js";
export { directedProblem, edgeNumbers, type ListedDigraph } from "./models/directed.js";
export { graphProblem, type ListedGraph, withoutRepeats } from "./models/graph.js";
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
