import { type Capacity, type Id, InputError, type Problem, type Result } from "@sfvs/core";
import { inFile, usingContent } from "../file.js";
import { readText } from "../plain.js";
import type { ReadOptions, Source } from "../types.js";
import { Names } from "./names.js";

/** What a solution removes. It can be passed to `verify` as it is. */
export interface Removal {
  readonly removed: Id[];
  /** If it removes edges. `removed` is then empty. */
  readonly removedEdges?: [from: Id, to: Id][];
  /** These four are as a result states them. */
  readonly weight?: number;
  readonly capacity?: Capacity;
  readonly gap?: number;
  readonly lanes?: Result["lanes"];
}

/**
 * Reads a solution of `problem`: a result or a list in JSON, an id or a pair of ids on each line, or a file of the removed
 * rows or vertices. `options` are those with which the problem was read, but for the `name`.
 *
 * @throws InputError if it is none of these, or names what the problem lacks.
 */
export async function readRemoval(source: Source, problem: Problem, options: ReadOptions = {}): Promise<Removal> {
  const { name, wording, signal } = options;
  const [bytes, zip] = await usingContent(
    source,
    { name, wording, signal },
    async (content) => [await content.allBytes(), content.zip] as const,
  );
  const names = new Names(problem);
  const asPart = async (lines: string[]) => (await import("./part.js")).removalInPart(bytes, lines, names, options);
  try {
    if (zip) return await asPart([]);
    const text = await readText(bytes, { signal }).catch(() => readText(bytes, { encoding: options.encoding, signal }));
    const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
    const byEdges = options.remove === "edges";
    const stranger = lines.findIndex((line) => line !== "" && (byEdges || !names.has(line)));
    if (stranger < 0)
      return byEdges ? { removed: [], removedEdges: [] } : { removed: lines.filter((line) => line !== "") };
    const first = lines.find((line) => line !== "") as string;
    // An id may begin with a bracket too.
    if (/^[[{]/.test(first) && !names.has(first)) return removalInJson(text, names, byEdges) ?? (await asPart(lines));
    return await asPart(lines).catch((error) => {
      const isIds = !byEdges && (names.has(first) || lines.every((line) => !/[\s,;|]/.test(line)));
      throw isIds && !signal?.aborted ? names.unknownVertex(lines[stranger]).at({ line: stranger + 1 }) : error;
    });
  } catch (error) {
    throw inFile(error, options);
  }
}

/** `undefined` if the text is an instance. */
function removalInJson(text: string, names: Names, byEdges: boolean): Removal | undefined {
  let value: Partial<Record<keyof Removal | "vertices", unknown>>;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The solution is not valid JSON: ${(error as Error).message}.`);
  }
  if (Array.isArray(value))
    value = value.some(Array.isArray) || (byEdges && value.length === 0) ? { removedEdges: value } : { removed: value };
  const { removed, removedEdges, weight, capacity, gap, lanes } = value;
  const stated = Object.fromEntries(
    Object.entries({ weight, capacity, gap, lanes }).filter(([, given]) => given !== undefined),
  );
  if (Array.isArray(removedEdges))
    return { removed: [], removedEdges: removedEdges.map((pair) => names.edge(pair)), ...stated };
  if (Array.isArray(removed)) return { removed: removed.map((id) => names.vertex(id)), ...stated };
  if (value.vertices !== undefined) return undefined;
  throw new InputError('The solution has no list "removed".', { hint: "Give the result of solving, as JSON." });
}
