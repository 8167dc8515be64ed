export * from "./brute-force.js";
export * from "./model-edges.js";
export * from "./problems.js";
export * from "./random.js";
export * from "./rules.js";
