export { generate, generateProblem } from "./generate.js";
export { FAMILIES } from "./spec.js";
