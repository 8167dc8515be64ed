export type { DirectedEdgeInput, DirectedInput } from "./input.js";
export { directedEdgeSteps, directedSteps, solveDirected, solveDirectedEdges } from "./solve.js";
