// For the build alone: runs the command, and packs all that V8 compiled on the way.
import { load, loaded } from "./load.js";
import { addPack } from "./packs.js";

process.on("exit", () => {
  addPack([...loaded].map(([name, { source, script }]) => ({ name, source, cachedData: script.createCachedData() })));
});
load("./main.cjs");
