// Fields that the format does not name are ignored, so a slip in a name would change the answer without a word.
import { quote } from "../errors/errors.js";
import type { Fields } from "./vertex-list.js";

const VERTEX_FIELDS = ["weight", "terminal", "fixed", "group"];
const SETTINGS = ["endpoints", "multigraph"];
/** A slip in a name is made throughout a file, so its first vertices show it. */
const SAMPLE = 200;

/** A notice for each ignored field that looks meant as one of ours, such as `Weight`, `isTerminal` or `terminals`. */
export function nearMisses(instance: Fields, vertices: readonly Fields[] = []): string[] {
  const notices: string[] = [];
  for (const key in instance) {
    const setting = meantAs(key, SETTINGS);
    const field = meantAs(key, VERTEX_FIELDS);
    if (setting && !(setting in instance)) notices.push(`Ignored the field ${quote(key)}. Call it "${setting}".`);
    if (field && typeof instance[key] === "object" && !vertices.some((vertex) => field in vertex)) {
      notices.push(`Ignored the field ${quote(key)}. Put "${field}" on each vertex that it is for.`);
    }
  }
  const sample = vertices.slice(0, SAMPLE);
  const keys = new Set<string>();
  for (const vertex of sample) for (const key in vertex) keys.add(key);
  for (const key of keys) {
    const field = meantAs(key, VERTEX_FIELDS);
    if (field && sample.some((vertex) => key in vertex && !(field in vertex))) {
      notices.push(`Ignored the field ${quote(key)} of the vertices. Call it "${field}".`);
    }
  }
  return notices;
}

function meantAs(key: string, names: readonly string[]): string | undefined {
  const stem = key.toLowerCase().replace(/^is|[\s_-]|s$/g, "");
  return names.find((name) => name === stem || name === `${stem}s`);
}
