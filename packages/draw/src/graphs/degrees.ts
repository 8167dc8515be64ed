import { heading, roleName, titled } from "../marks.js";
import { COUNT_GUTTER, countScale, hatchPattern, type Layer, layerKeys, paintsOf } from "../overviews/layers.js";
import { type Figure, MARGIN, type Subject } from "../subject.js";
import { element, line } from "../svg/markup.js";
import { counted, grouped, SMALL_SIZE, text, textWidth } from "../svg/text.js";

const MOST_BARS = 24;
const HEIGHT = 200;

/** How many vertices have each degree, and how many of those are removed, in O(n + m). */
export function drawDegrees(subject: Subject, edges: Int32Array, top: number): Figure {
  const { colors, removed } = subject;
  const degree = new Int32Array(removed.length);
  let keptEnds = 0;
  for (let at = 0; at < edges.length; at++) {
    degree[edges[at]]++;
    if (!removed[edges[at]] && !removed[edges[at ^ 1]]) keptEnds++;
  }
  const { names, binOf } = binsOf(degree);
  const layers = layersOf(subject).map(({ holds, name, paint }) => {
    const counts = new Int32Array(names.length);
    for (let v = 0; v < degree.length; v++) if (holds(v)) counts[binOf(degree[v])]++;
    return { counts, name, paint };
  });
  const area = { left: MARGIN + COUNT_GUTTER, right: subject.width - MARGIN, top: top + 26, bottom: top + 26 + HEIGHT };
  const scale = countScale(subject, Math.max(...layers[0].counts), area);
  const slot = (area.right - area.left) / names.length;
  const every = Math.ceil((Math.max(...names.map((name) => textWidth(name, SMALL_SIZE))) + 10) / slot);
  const width = Math.min(0.76 * slot, 60);
  let body = hatchPattern(subject) + heading(subject, "Vertices by degree", MARGIN, top + 14, area.right) + scale.body;
  for (const [bin, name] of names.entries()) {
    const x = area.left + (bin + 0.5) * slot;
    for (const [i, { counts, paint, name: role }] of layers.entries()) {
      const y = scale.y(counts[bin]);
      const own = counts[bin] - (layers[i + 1]?.counts[bin] ?? 0);
      const bar = element("rect", { x: x - width / 2, y, width, height: area.bottom - y, ...paint });
      if (own > 0) body += titled(`${role}, of degree ${name}: ${grouped(own)}`, {}, bar);
    }
    if (bin % every === 0)
      body += text(name, x, area.bottom + 15, { fill: colors.muted, "font-size": SMALL_SIZE, "text-anchor": "middle" });
  }
  const left = subject.solved ? `; the removal leaves ${counted(keptEnds / 2, "edge")}` : "";
  return {
    body: body + line(area.left, area.bottom, area.right, area.bottom, { stroke: colors.rule }),
    bottom: area.bottom + 20,
    marks: "overview",
    keys: layerKeys(layers),
    hidesHighlight: true,
    note: `${counted(degree.length, "vertex", "vertices")} and ${counted(edges.length / 2, "edge")}${left}.`,
  };
}

/** The layers of which something shows. */
function layersOf(subject: Subject): (Layer & { holds: (v: number) => boolean })[] {
  const { removed, problem } = subject;
  const paints = paintsOf(subject);
  const layers = [
    { name: "Removed", holds: () => true, paint: paints.removed },
    { name: roleName(subject, {}), holds: (v: number) => !removed[v], paint: paints.other },
    {
      name: roleName(subject, { terminal: true }),
      holds: (v: number) => !removed[v] && problem.terminal[v] === 1,
      paint: paints.terminal,
    },
  ];
  return layers.filter((layer, i) => removed.some((_, v) => layer.holds(v) && !layers[i + 1]?.holds(v)));
}

/** Bins of one width, or of doubling widths when a few hubs would squeeze all the rest into the first. */
function binsOf(degrees: Int32Array): { names: string[]; binOf: (degree: number) => number } {
  const most = degrees.reduce((a, b) => Math.max(a, b), 0);
  const mean = degrees.reduce((a, b) => a + b, 0) / degrees.length;
  const doubling = most >= MOST_BARS && most > 8 * mean;
  const width = Math.ceil((most + 1) / MOST_BARS);
  const binOf = (degree: number): number => (doubling ? 32 - Math.clz32(degree) : Math.floor(degree / width));
  const first = (bin: number): number => (doubling ? Math.floor(2 ** (bin - 1)) : bin * width);
  const names = Array.from({ length: binOf(most) + 1 }, (_, bin) =>
    [...new Set([first(bin), first(bin + 1) - 1])].map(grouped).join("–"),
  );
  return { names, binOf };
}
