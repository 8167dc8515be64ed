import type { Id, Notice, Problem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { firstRepeat } from "../cells/repeats.js";
import { Stretch } from "../cells/stretch.js";

/** Text that may differ from its folded form. */
const UNFOLDED = /[^ -@[-~]|\.0+$|^0\d+$/;
const ZERO_FRACTION = /^(-?\d+)\.0+$/;
const PADDED = /^0+(\d+)$/;

/**
 * Two names that are likely one: vertices of a graph, or groups, that differ only in letter case, in Unicode form or by
 * a trailing `.0` or leading zeros. The ids of a model join nothing, so there it does not matter.
 */
export function lookAlikes(problem: Problem): Notice[] {
  const [names, what] = "edges" in problem ? [problem.ids, "vertices"] : [problem.groups?.names ?? [], "groups"];
  const pair = firstAlike(names);
  if (pair === undefined) return "edges" in problem ? [] : prefixedTwice(names);
  const text = `${pair.map(quote).join(" and ")} were taken as two ${what}, though they differ only ${difference(...pair)}.`;
  return [{ text }];
}

/** Features from two sources, of which one writes `chr1` and the other `1`. */
function prefixedTwice(groups: ArrayLike<Id>): Notice[] {
  const prefixed = Array.from(groups, String).filter((name) => name.startsWith("chr"));
  const all = new Set(prefixed.length > 0 ? Array.from(groups, String) : []);
  const name = prefixed.find((each) => all.has(each.slice(3)));
  return name
    ? [
        {
          text: `${quote(name)} and ${quote(name.slice(3))} were taken as two groups. If they are one chromosome, give them one name.`,
        },
      ]
    : [];
}

function firstAlike(names: ArrayLike<Id>): [string, string] | undefined {
  let first = 0;
  while (first < names.length && (typeof names[first] === "number" || !UNFOLDED.test(names[first] as string))) first++;
  if (first === names.length) return undefined;
  const keyOf = (at: number): string => folded(String(names[at]));
  const stretch = new Stretch();
  const hashes = new Int32Array(names.length);
  for (let at = 0; at < names.length; at++) hashes[at] = stretch.set(keyOf(at)).hash();
  const repeat = firstRepeat(hashes, keyOf);
  return repeat && [String(names[repeat.earlier]), String(names[repeat.at])];
}

function folded(name: string): string {
  if (name.endsWith("0") && ZERO_FRACTION.test(name)) return name.replace(ZERO_FRACTION, "$1");
  if (name.startsWith("0") && PADDED.test(name)) return name.replace(PADDED, "$1");
  return (/[^ -~]/.test(name) ? visible(name) : name).toLowerCase();
}

function visible(name: string): string {
  return name.normalize("NFKC").replace(/[\u00ad\u200b\u2060\ufeff]/g, "");
}

function difference(one: string, other: string): string {
  if (ZERO_FRACTION.test(one) || ZERO_FRACTION.test(other)) return "by a fraction of zero";
  if (PADDED.test(one) || PADDED.test(other)) return "by leading zeros";
  return visible(one) === visible(other) ? "in how Unicode spells them" : "in letter case";
}
