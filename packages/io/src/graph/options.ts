import { ATTRIBUTE_OPTIONS, isGiven, type Option, refuse, TABLE_OPTIONS } from "../options.js";
import type { ReadOptions } from "../types.js";

/** For a graph whose vertices have no attributes. */
export const BARE_OPTIONS: readonly Option[] = ["multigraph"];
/** For one whose vertices have some. */
export const GRAPH_OPTIONS: readonly Option[] = [...ATTRIBUTE_OPTIONS, ...BARE_OPTIONS];

/** The options that only some formats take. */
const LIMITED = [...TABLE_OPTIONS, ...GRAPH_OPTIONS];

/** @throws InputError if an option is set that is not among those that apply to `subject`. */
export function checkApplies(options: ReadOptions, subject: string, applying: readonly Option[]): void {
  const option = LIMITED.find((each) => isGiven(options, each) && !applying.includes(each));
  if (option === undefined) return;
  const hint = ATTRIBUTE_OPTIONS.includes(option)
    ? "Its vertices have no attributes: give them in a table with --vertices, or name terminals with --terminals."
    : "Leave it out, or pass --format csv if this is a table.";
  refuse(options, [option], subject, hint);
}
