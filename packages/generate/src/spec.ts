import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AWKWARD_GRAPHS } from "./families/awkward-graphs.js";
import { AWKWARD_MODELS } from "./families/awkward-models.js";
import { CLASS_FAMILIES } from "./families/classes.js";
import { DIRECTED_FAMILIES } from "./families/directed.js";
import { ORDER_FAMILIES } from "./families/orders.js";
import { type Family, type Parameter, SHARE, WHOLE } from "./family.js";

const BY_NAME = new Map(
  Object.entries({ ...CLASS_FAMILIES, ...DIRECTED_FAMILIES, ...ORDER_FAMILIES, ...AWKWARD_MODELS, ...AWKWARD_GRAPHS }),
);

/** Each family by name, with the keys that it must be given and those of its own that it may be. */
export const FAMILIES: readonly {
  readonly name: string;
  readonly required: readonly string[];
  readonly optional: readonly string[];
}[] = [...BY_NAME].map(([name, { parameters }]) => {
  const keys = Object.keys(parameters);
  const required = keys.filter((key) => parameters[key].fallback === undefined);
  return { name, required, optional: keys.filter((key) => !required.includes(key)) };
});

/** The numbers that every family takes. */
const COMMON = {
  seed: { ...WHOLE, fallback: 1 },
  terminals: { ...SHARE, fallback: 0.5 },
  boost: { fallback: 1 },
  fixed: { ...WHOLE, fallback: 0 },
  stray: { ...WHOLE, fallback: 0 },
} satisfies Family["parameters"];

export interface Spec extends Readonly<Record<keyof typeof COMMON, number>> {
  readonly family: Family;
  /** Of the family's own parameters. */
  readonly values: { readonly [key: string]: number };
  readonly weights: "random" | "unit" | "zero" | "length";
  readonly asEdges: boolean;
  /** Stray edges, and all that is drawn after them, come from a second stream. */
  readonly straysApart: boolean;
}

const EXAMPLE = "An example is interval:n=1000,depth=10.";

/** @throws InputError for an unknown family or key, or a missing or bad value. */
export function parseSpec(text: string): Spec {
  const [, name, rest] = /^([^:]*):?(.*)$/s.exec(text) as RegExpExecArray;
  const family = BY_NAME.get(name);
  if (!family) {
    const hint = `Choose from ${[...BY_NAME.keys()].join(", ")}. ${EXAMPLE}`;
    throw new InputError(`There is no family named ${quote(name)}.`, { hint });
  }
  const common = Object.keys(COMMON).filter((key) => key !== "stray" || !family.directed);
  const given = pairsOf(rest, [...Object.keys(family.parameters), ...common, "weights", "as"]);

  const numbers = <Key extends string>(parameters: Record<Key, Parameter>): Record<Key, number> => {
    const values: Record<string, number> = {};
    for (const [key, parameter] of Object.entries<Parameter>(parameters)) {
      const { fallback } = parameter;
      const stated = given.get(key);
      if (stated !== undefined) values[key] = numberOf(key, stated, parameter);
      else if (fallback === undefined) throw new InputError(`The family ${name} needs ${key}.`, { hint: EXAMPLE });
      else values[key] = typeof fallback === "number" ? fallback : fallback(values);
    }
    return values;
  };
  const choice = <T extends string>(key: string, choices: readonly T[]): T => {
    const value = (given.get(key) ?? choices[0]) as T;
    if (choices.includes(value)) return value;
    throw new InputError(`In the family ${name}, ${key} must be ${choices.join(" or ")}, not ${quote(value)}.`);
  };

  const values = numbers(family.parameters);
  checkCount("vertices", values.n ?? 0);
  return {
    family,
    values,
    ...numbers(COMMON),
    weights: choice("weights", family.spans ? ["random", "unit", "zero", "length"] : ["random", "unit", "zero"]),
    asEdges: choice("as", ["model", "edges"]) === "edges",
    straysApart: name in CLASS_FAMILIES && name !== "circular-permutation",
  };
}

function numberOf(key: string, text: string, { whole, least = 0, most = Infinity }: Parameter): number {
  const value = Number(text || Number.NaN);
  if (value >= least && value <= most && (whole ? Number.isSafeInteger(value) : Number.isFinite(value))) return value;
  const wanted = `a ${whole ? "whole " : ""}number from ${least}${most < Infinity ? ` to ${most}` : ""}`;
  throw new InputError(`${key} must be ${wanted}, not ${quote(text)}.`);
}

function pairsOf(text: string, keys: readonly string[]): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const pair of text.split(",").filter((part) => part.trim() !== "")) {
    const [, key, value] = /^([^=]*)=?(.*)$/s.exec(pair) as RegExpExecArray;
    if (!keys.includes(key.trim())) {
      throw new InputError(`There is no key ${quote(key)}.`, { hint: `This family takes ${keys.join(", ")}.` });
    }
    pairs.set(key.trim(), value.trim());
  }
  return pairs;
}
