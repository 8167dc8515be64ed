export { solveForced } from "./forced.js";
export { liveGraph } from "./live-graph.js";
export { solveGraph } from "./route.js";
