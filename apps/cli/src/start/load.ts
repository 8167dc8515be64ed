// Finding and parsing modules would take longer than a small solve. So the build joins them into chunks, each of
// them one function, and packs V8's compiled form of those that most runs need. Nothing is written at run time.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { packed } from "./packs.js";

const CHUNKS = join(__dirname, "chunks", "/");

/** What the chunks use in place of `performance.now`, which loads a dozen of Node's modules, and `import.meta.url`. */
const HOST = {
  now: (): number => 1000 * process.uptime(),
  get url(): string {
    return pathToFileURL(__filename).href;
  },
};

export const loaded = new Map<
  string,
  { readonly source: string; readonly script: Script; readonly exports: unknown }
>();

/** The exports of a chunk such as `./main.cjs`, or of one of Node's modules or an installed package. */
export function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  let chunk = loaded.get(name);
  if (!chunk) {
    const filename = CHUNKS + name.slice("./".length);
    const { source, cachedData } = packed(name) ?? { source: readFileSync(filename, "latin1") };
    const script = new Script(source, { filename, cachedData });
    chunk = { source, script, exports: script.runInThisContext()(load, __dirname, HOST) };
    loaded.set(name, chunk);
  }
  return chunk.exports;
}
