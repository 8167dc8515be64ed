import { InputError, type Problem, type RuleOptions } from "@sfvs/core";
import { modelOf } from "../models/index.js";
import { groupNames } from "../models/positions.js";

export const DEFAULT_CAPACITY = 2;

/** What the user asks of a problem. Unlike the library's options, it stays good when groups come and go. */
export interface Rule extends Pick<RuleOptions, "gap" | "remove"> {
  readonly capacity?: number;
  /** The groups that have a capacity of their own, by name. */
  readonly capacities?: ReadonlyMap<string, number>;
  /** Whether the picture and the list show the lanes. */
  readonly plan?: boolean;
}

export function ruleFrom({ capacity, gap, remove }: RuleOptions): Rule {
  if (typeof capacity !== "object") return { capacity, gap, remove };
  return { capacities: new Map(Object.entries(capacity)), gap, remove };
}

/** @throws InputError for a value that is no capacity or gap. */
export function checkedRule(rule: Rule): Rule {
  const { capacity = DEFAULT_CAPACITY, capacities, gap = 0 } = rule;
  if (![capacity, ...(capacities?.values() ?? [])].every((each) => Number.isInteger(each) && each >= 1))
    throw new InputError("A capacity is a whole number from 1.");
  if (!(Number.isFinite(gap) && gap >= 0)) throw new InputError("A gap is a number from 0.");
  return rule;
}

export function optionsOf(problem: Problem, { capacity, capacities, gap, remove }: Rule): RuleOptions {
  const names = capacities?.size ? groupNames(problem) : [];
  const own = names.map((name) => [name, capacities?.get(String(name)) ?? capacity ?? DEFAULT_CAPACITY]);
  return { capacity: own.length > 0 ? Object.fromEntries(own) : capacity, gap, remove };
}

/** Whether the rule is about how many lie over a point, and not about cycles. */
export function isAboutOverlap(problem: Problem, { capacity, capacities }: Rule): boolean {
  return modelOf(problem).hasLanes === true || capacity !== undefined || Boolean(capacities?.size);
}
