import { formatLength } from "../axis.js";
import type { Key, Subject } from "../subject.js";
import { element, rounded } from "../svg/markup.js";

/** The whisker that shows the gap after a mark, along the path `d`. */
export function whisker({ colors }: Subject, d: string): string {
  return element("path", { class: "gap", d, fill: "none", stroke: colors.muted, "stroke-width": 1.2 });
}

export function gapKeys(subject: Subject): Key[] {
  if (subject.gap === 0) return [];
  const swatch: Key["swatch"] = (x, y, width) => whisker(subject, rounded`M${x + 6} ${y}H${x + width}m0 -4v8`);
  return [{ name: `Gap of ${formatLength(subject.gap, subject.axis)}`, swatch }];
}
