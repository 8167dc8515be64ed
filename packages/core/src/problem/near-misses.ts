// Names that the format does not know are ignored, so a slip in one would change the answer without a word.
import { quote } from "../errors/errors.js";
import { type Fields, isFields } from "./vertex-list.js";

const VERTEX_FIELDS = ["weight", "terminal", "fixed", "group"];
const EDGE_FIELDS = ["weight", "fixed"];
const SETTINGS = ["endpoints", "multigraph", "directed"];
const RULES = ["capacity", "gap"];
/** A slip in a name is made throughout a file, so its first items show it. */
const SAMPLE = 200;

/** A notice for each ignored field that looks meant as one of ours, such as `Weight`, `weigth` or `terminals`. */
export function nearMisses(instance: Fields, vertices: readonly Fields[] = []): string[] {
  const notices: string[] = [];
  for (const key in instance) {
    if (key === "vertices" || key === "edges" || key === "model") continue;
    const setting = meantAs(key, SETTINGS);
    const field = meantAs(key, VERTEX_FIELDS);
    if (setting && !(setting in instance)) notices.push(`Ignored the field ${quote(key)}. Call it "${setting}".`);
    if (field && typeof instance[key] === "object" && !vertices.some((vertex) => field in vertex)) {
      notices.push(`Ignored the field ${quote(key)}. Put "${field}" on each vertex that it is for.`);
    }
  }
  const sample = vertices.slice(0, SAMPLE);
  for (const rule of sample.length > 0 && "start" in sample[0] ? RULES : []) {
    if (!(rule in instance) && !sample.some((vertex) => rule in vertex)) continue;
    notices.push(
      `Ignored the field "${rule}". It is asked for when solving: the option ${rule}, or the flag --${rule}.`,
    );
  }
  const edges =
    instance.directed && Array.isArray(instance.edges) ? instance.edges.slice(0, SAMPLE).filter(isFields) : [];
  return [...notices, ...slipsIn(sample, VERTEX_FIELDS, "vertices"), ...slipsIn(edges, EDGE_FIELDS, "edges")];
}

function slipsIn(items: readonly Fields[], fields: readonly string[], whose: string): string[] {
  const keys = new Set<string>();
  for (const item of items) for (const key in item) if (key !== "id" && !fields.includes(key)) keys.add(key);
  return [...keys].flatMap((key) => {
    const field = meantAs(key, fields);
    const ignored = field && items.some((item) => key in item && !(field in item));
    return ignored ? [`Ignored the field ${quote(key)} of the ${whose}. Call it "${field}".`] : [];
  });
}

/**
 * The one of `names` that `key` is, but for letter case, separators, a plural, or one letter dropped, doubled or
 * swapped. A changed letter is no slip: `height` is a word of its own.
 */
export function meantAs(key: string, names: readonly string[]): string | undefined {
  const stem = key.toLowerCase().replace(/^is|[\s_-]|s$/g, "");
  return names.find((name) => isSlipOf(stem, name.toLowerCase().replace(/s$/, "")));
}

function isSlipOf(typed: string, name: string): boolean {
  if (typed === name) return true;
  let at = 0;
  while (typed[at] === name[at]) at++;
  if (at === 0 || name.length < 5) return false;
  const [own, meant] = [typed.slice(at), name.slice(at)];
  return own === meant.slice(1) || own.slice(1) === meant || own === meant[1] + meant[0] + meant.slice(2);
}
