export { findOrder, type SweepOrder } from "./orders/choice.js";
export { widthOf } from "./orders/width.js";
export { type OrderInput, orderSteps, solveAlongOrder } from "./solve.js";
