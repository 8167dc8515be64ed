export { readGraph, readGraphLine } from "./read.js";
export { sniffGraphFormat } from "./sniff.js";
