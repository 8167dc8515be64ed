// For the build alone: runs the command, and adds all that V8 compiled on the way to the caches.
import { writeFileSync } from "node:fs";
import { load, loaded } from "./load.js";

process.on("exit", () => {
  for (const [cache, { script }] of loaded) writeFileSync(cache, script.createCachedData());
});
load("./main.js");
