// A pack holds the chunks that one kind of run needs beyond those of the packs before it, with V8's compiled form of
// each. It is a line of JSON, then all the sources, which are ASCII, then all the compiled forms.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface Compiled {
  readonly source: string;
  /** V8 turns it down if it was made under other flags, and then compiles the source as usual. */
  readonly cachedData?: Buffer;
}

type Contents = [name: string, sourceLength: number, compiledLength: number][];

const found = new Map<string, Compiled>();
let opened = 0;

/** There are none unless this version of Node ran the build. */
function pathOf(pack: number): string {
  return join(__dirname, "chunks", `${process.version}-${process.platform}-${process.arch}-${pack}.pack`);
}

function open(path: string): void {
  const bytes = readFileSync(path);
  const lineEnd = bytes.indexOf("\n");
  const contents: Contents = JSON.parse(bytes.toString("latin1", 0, lineEnd));
  let compiledAt = contents.reduce((total, [, length]) => total + length, lineEnd + 1);
  // One large string, unlike many small ones, is never copied by the garbage collector.
  const sources = bytes.toString("latin1", lineEnd + 1, compiledAt);
  let sourceAt = 0;
  for (const [name, sourceLength, compiledLength] of contents) {
    const source = sources.slice(sourceAt, sourceAt + sourceLength);
    found.set(name, { source, cachedData: bytes.subarray(compiledAt, compiledAt + compiledLength) });
    sourceAt += sourceLength;
    compiledAt += compiledLength;
  }
}

/** Opens packs in their order until one has the chunk. */
export function packed(name: string): Compiled | undefined {
  while (!found.has(name) && existsSync(pathOf(opened))) open(pathOf(opened++));
  return found.get(name);
}

/** Puts those of the chunks that no pack has into a new one. */
export function addPack(chunks: readonly (Required<Compiled> & { readonly name: string })[]): void {
  const fresh = chunks.filter(({ name }) => !packed(name));
  if (fresh.length === 0) return;
  const contents: Contents = fresh.map(({ name, source, cachedData }) => [name, source.length, cachedData.length]);
  const text = `${JSON.stringify(contents)}\n${fresh.map(({ source }) => source).join("")}`;
  writeFileSync(pathOf(opened), Buffer.concat([Buffer.from(text), ...fresh.map(({ cachedData }) => cachedData)]));
}
