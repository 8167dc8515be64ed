// What an interactive editor needs beside the picture.
export { formatValue } from "./axis.js";
export { type Frame, locate, type Panel, type Point, type Spot } from "./frame.js";
export type { SceneOptions } from "./options.js";
export { type Scene, scene } from "./picture.js";
