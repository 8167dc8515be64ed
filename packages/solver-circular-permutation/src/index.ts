export { crossesTwice } from "./ring.js";
export { circularPermutationSteps, solveCircularPermutation } from "./solve.js";
