// What the build puts in place of the globals that these are exported as.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** The first use of the real `performance` loads a dozen of Node's modules. */
function now(): number {
  return 1000 * process.uptime();
}

/** A file of this package, from which others can be found. */
const moduleUrl = pathToFileURL(join(__dirname, "sfvs.cjs")).href;

export { moduleUrl as "import.meta.url", now as "performance.now" };
