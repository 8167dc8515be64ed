import type { WayOut } from "@sfvs/core";
import { isGiven, type Option, refuse } from "../options.js";
import type { ReadOptions } from "../types.js";

/** For a graph whose edges are listed in no order of their own. */
export const UNORDERED_OPTIONS: readonly Option[] = ["multigraph"];
/** For one whose vertices have no attributes. */
export const BARE_OPTIONS: readonly Option[] = [...UNORDERED_OPTIONS, "directed", "folders"];
/** For one whose vertices have some. */
export const GRAPH_OPTIONS: readonly Option[] = ["id", "weight", "terminal", "fixed", ...BARE_OPTIONS];

/** Whether each option is one that only some formats take. */
const IS_LIMITED: Record<Option, boolean> = {
  ...{ name: false, format: false, encoding: false, vertices: false, terminals: false, keepRows: false },
  ...{ undirected: false, remove: false, capacity: false, gap: false, wording: false, signal: false },
  ...{ delimiter: true, decimal: true, sheet: true, noHeader: true, where: true, skipInvalid: true },
  ...{ start: true, end: true, period: true, endpoints: true, top: true, bottom: true, source: true, target: true },
  ...{ date: true, startDate: true, endDate: true, dateOrder: true, openEnds: true, swapEnds: true, between: true },
  ...{ group: true, id: true, weight: true, terminal: true, fixed: true },
  ...{ directed: true, folders: true, multigraph: true },
};

/** @throws InputError if an option is set that is not among those that apply to `subject`. */
export function checkApplies(options: ReadOptions, subject: string, applying: readonly Option[]): void {
  const option = (Object.keys(options) as Option[]).find(
    (each) => IS_LIMITED[each] === true && isGiven(options, each) && !applying.includes(each),
  );
  if (option === undefined) return;
  const waysOut: WayOut[] = [];
  const isOfVertices = GRAPH_OPTIONS.includes(option) && !BARE_OPTIONS.includes(option) && options.remove !== "edges";
  if (isOfVertices) waysOut.push({ options: { vertices: null }, purpose: "for a table of the vertices that has it" });
  if (option === "terminal") waysOut.push({ options: { terminal: false, terminals: null }, purpose: "to name them" });
  refuse(options, [option], subject, isOfVertices ? "Its vertices have no attributes." : undefined, waysOut);
}
