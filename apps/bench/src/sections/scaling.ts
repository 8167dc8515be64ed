import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Series, scalingPlot } from "../pictures/scaling.js";
import type { Section } from "../settings.js";
import { code, complain, rounded, table } from "../table.js";
import { isProved } from "../task.js";
import { ourTrial } from "../trial.js";

const FAMILIES = [
  { spec: "interval:depth=10,boost=2", largest: 1_000_000 },
  { spec: "circular-arc:depth=15,boost=3", largest: 1_000_000 },
  { spec: "permutation:band=30", largest: 1_000_000 },
  { spec: "cobipartite:density=0.3,boost=200", largest: 3000 },
];

export const scaling: Section = (settings) => {
  const print = table("The four classes at ten times the size", ["Family", "Vertices", "Seconds", "MB"]);
  const series = FAMILIES.filter(({ spec }) => settings.only.test(spec)).map(({ spec, largest }): Series => {
    const sizes = [1000, 100, 10, 1].map((part) => largest / part).filter((n) => n >= 30);
    const points = sizes.map((n) => ({ n, megabytes: 0, ...ourTrial({ name: `${spec},n=${n}` }, settings) }));
    if (!points.every(isProved)) complain(`${spec} was not solved within ${settings.timeLimit} s.`);
    const [small, large] = points.slice(-2);
    const change = (key: "n" | "seconds" | "megabytes"): string => `${rounded(small[key])} to ${rounded(large[key])}`;
    print([code(spec), change("n"), change("seconds"), change("megabytes")]);
    return { name: spec.split(":")[0], points };
  });
  if (settings.pictures) writeFileSync(join(settings.pictures, "scaling.svg"), scalingPlot(series));
};
