// Finding and parsing modules would take longer than a small solve. So the build joins them into a few chunks, each of
// them one function, and leaves V8's compiled form beside those that most runs need. Nothing is written at run time.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

const CHUNKS = join(__dirname, "chunks", "/");

/** What the chunks use in place of `performance.now`, which loads a dozen of Node's modules, and `import.meta.url`. */
const HOST = {
  now: (): number => 1000 * process.uptime(),
  get url(): string {
    return pathToFileURL(__filename).href;
  },
};

/** The chunks that have been loaded, by the path of their cache. */
export const loaded = new Map<string, { readonly script: Script; readonly exports: unknown }>();

/** The exports of a chunk such as `./main.js`, or of one of Node's modules or an installed package. */
export function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  const filename = CHUNKS + name.slice("./".length);
  const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  let chunk = loaded.get(cache);
  if (!chunk) {
    // V8 turns down a cache that was made under other flags, and then compiles the source as usual.
    const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
    const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
    chunk = { script, exports: script.runInThisContext()(load, __dirname, HOST) };
    loaded.set(cache, chunk);
  }
  return chunk.exports;
}
