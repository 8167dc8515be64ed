export { lanesOf } from "./lanes.js";
export { type CapacityInput, capacitySteps, solveCapacity } from "./solve.js";
