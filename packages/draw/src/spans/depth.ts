import { bucketsOf, sortedOrder } from "@sfvs/core/toolkit";
import { drawAxis, pixelOf, type Scale } from "../axis.js";
import { clamp, type Panel } from "../frame.js";
import { heading, remark, titled } from "../marks.js";
import type { Range } from "../options.js";
import { COUNT_GUTTER, countScale, hatchPattern, type Layer, layerKeys, paintsOf } from "../overviews/layers.js";
import { type Figure, type Group, groupsOf, type Key, MARGIN } from "../subject.js";
import { element, line, rounded } from "../svg/markup.js";
import { capitalized, counted, grouped, SMALL_SIZE, textWidth } from "../svg/text.js";
import { depthProfile, eventsOf } from "./depth-profile.js";
import { type Pieces, piecesOf, type Spans } from "./pieces.js";
import { sharedCapacity } from "./words.js";

const MOST_TRACKS = 8;
const COLUMN_WIDTH = 1.5;
/** The heights of the charts before and after the removal, for one track and for several. */
const HEIGHTS = { alone: [150, 90], several: [52, 40] };
/** The room above a chart for its name. */
const CHART_NAME = 20;

/** One group, or all those that have no track of their own. */
interface Track {
  readonly name?: string;
  readonly groups: readonly Group[];
  /** Its pieces. */
  readonly chosen: Int32Array;
}

interface Chart {
  readonly name: string;
  readonly profiles: readonly { layer: Layer; depths: Int32Array }[];
}

const peakOf = (depths: Int32Array): number => Math.max(0, ...depths);

/** How many intervals or arcs overlap along `range`, before and after the removal, against the capacity. O(n). */
export function drawDepth(subject: Spans, range: Range, top: number): Figure {
  const { problem } = subject;
  const pieces = piecesOf(subject, range);
  const scale = { from: range[0], to: range[1], left: MARGIN + COUNT_GUTTER, right: subject.width - MARGIN };
  const tracks = tracksOf(subject, pieces);
  const heights = tracks.length > 1 ? HEIGHTS.several : HEIGHTS.alone;
  const layers = layersOf(subject);
  const areas: { top: number; bottom: number }[] = [];
  const panels: Panel[] = [];
  let [behind, body, y] = [hatchPattern(subject), "", top];
  let limited = false;
  for (const track of tracks) {
    const capacity = sharedCapacity(
      subject,
      track.groups.map(({ index }) => index),
    );
    limited ||= capacity !== undefined;
    if (track.name !== undefined) {
      if (panels.length > 0) y += 6;
      const own = capacity === undefined ? "capacities differ" : `capacity ${grouped(capacity)}`;
      body += heading(subject, track.name, MARGIN, y + 16, scale.right - MARGIN - textWidth(own, SMALL_SIZE) - 10);
      body += remark(subject, own, scale.right, y + 16, "end");
      y += 18;
    }
    const first = y;
    const covered = highlightedPixels(subject, pieces, track.chosen, scale);
    for (const [c, { name, profiles }] of chartsOf(subject, layers, pieces, track, scale).entries()) {
      const area = { top: y + CHART_NAME, bottom: y + CHART_NAME + heights[c] };
      const counts = countScale(subject, Math.max(peakOf(profiles[0].depths), capacity ?? 0), { ...scale, ...area });
      body += remark(subject, name, scale.left, area.top - 6) + counts.body;
      for (const { layer, depths } of profiles) {
        const title = `${layer.name}: the depth reaches ${grouped(peakOf(depths))}`;
        body += titled(title, {}, element("path", { d: outline(depths, scale, counts.y), ...layer.paint }));
      }
      if (capacity !== undefined) body += capacityLine(subject, scale.left, scale.right, counts.y(capacity));
      behind += band(subject, covered, area);
      areas.push(area);
      y = area.bottom + 4;
    }
    const group = track.groups.length === 1 ? track.groups[0].name : undefined;
    panels.push({ kind: "axis", ...scale, top: first, bottom: y, group });
  }
  const axis = drawAxis(subject, scale, y - 4, areas);
  const limit: Key = { name: "Capacity", swatch: (x, y, width) => capacityLine(subject, x, x + width, y) };
  const where = `${tracks.length > 1 ? " within a group" : ""}${"period" in problem ? ", with the circle cut open" : ""}`;
  return {
    body: behind + axis.body + body,
    bottom: axis.bottom,
    marks: "overview",
    keys: [
      ...layerKeys([layers.removed, layers.other, layers.terminal].filter((layer) => layer !== undefined)),
      ...(limited ? [limit] : []),
    ],
    note: `The height is the most that overlap at one point${where}.${subject.plan ? " The plan shows in a shorter range or a single group." : ""}`,
    frame: { panels: [], tracks: panels },
  };
}

/** The rule binds only under a kept terminal, so that depth is solid, and must stay within the capacity. */
function layersOf(subject: Spans): { removed?: Layer; other?: Layer; terminal: Layer } {
  const { solved, allTerminals, nouns } = subject;
  const paints = paintsOf(subject);
  const plain = solved ? "Kept" : capitalized(nouns.vertex[1]);
  const [under, elsewhere] = solved ? ["Kept, at a kept terminal", "Kept, elsewhere"] : ["At a terminal", "Elsewhere"];
  return {
    removed: solved ? { name: "Before the removal", paint: paints.removed } : undefined,
    other: allTerminals ? undefined : { name: elsewhere, paint: paints.other },
    terminal: { name: allTerminals ? plain : under, paint: paints.terminal },
  };
}

function chartsOf(
  subject: Spans,
  layers: ReturnType<typeof layersOf>,
  pieces: Pieces,
  track: Track,
  scale: Scale,
): Chart[] {
  const { problem, removed } = subject;
  const columns = Math.round((scale.right - scale.left) / COLUMN_WIDTH);
  const events = eventsOf(pieces, track.chosen, problem.endpoints === "closed", { ...scale, left: 0, right: columns });
  const kept = (under?: Uint8Array): Int32Array =>
    depthProfile(events, columns, (v) => !removed[v], problem.groups, under);
  const after = [
    ...(layers.other ? [{ layer: layers.other, depths: kept() }] : []),
    { layer: layers.terminal, depths: kept(problem.terminal) },
  ];
  const [peak, atTerminal] = after.map(({ depths }) => grouped(peakOf(depths)));
  const depth = `up to ${peak} deep${atTerminal === undefined ? "" : `, ${atTerminal} at a terminal`}`;
  const size = track.groups.reduce((sum, { vertices }) => sum + vertices.length, 0);
  if (!layers.removed) return [{ name: `${counted(size, ...subject.nouns.vertex)}, ${depth}`, profiles: after }];
  const gone = track.groups.reduce((sum, { vertices }) => vertices.reduce((more, v) => more + removed[v], sum), 0);
  const depths = depthProfile(events, columns, () => true, problem.groups);
  return [
    {
      name: `Before: ${grouped(size)}, up to ${grouped(peakOf(depths))} deep`,
      profiles: [{ layer: layers.removed, depths }],
    },
    { name: `After: ${grouped(size - gone)}, ${depth}`, profiles: after },
  ];
}

/** The groups that are highlighted or largest get a track each, and the rest share the last. */
function tracksOf({ problem, highlighted }: Spans, { owner }: Pieces): Track[] {
  const groups = groupsOf(problem);
  const lag = Float64Array.from(groups, ({ vertices }) =>
    vertices.some((v) => highlighted[v] === 1) ? -Number.MAX_VALUE : -vertices.length,
  );
  const order = Array.from(sortedOrder(lag), (g) => groups[g]);
  const own = order
    .splice(0, groups.length > MOST_TRACKS ? MOST_TRACKS - 1 : MOST_TRACKS)
    .sort((a, b) => a.index - b.index);
  const shares = own.map((group) => ({ name: group.name?.toString(), groups: [group] }));
  if (order.length > 0) shares.push({ name: counted(order.length, "other group"), groups: order });
  const trackOf = new Int32Array(problem.ids.length).fill(own.length);
  for (const [t, { vertices }] of own.entries()) for (const v of vertices) trackOf[v] = t;
  const { offsets, items } = bucketsOf(
    owner.map((v) => trackOf[v]),
    shares.length,
  );
  return shares.map((share, t) => ({ ...share, chosen: items.subarray(offsets[t], offsets[t + 1]) }));
}

/** The steps of a profile, closed along the axis. */
function outline(depths: Int32Array, { left, right }: Scale, y: (count: number) => number): string {
  let d = rounded`M${left} ${y(0)}`;
  for (const [column, depth] of depths.entries()) {
    if (depth !== (depths[column - 1] ?? 0))
      d += rounded`H${left + (column / depths.length) * (right - left)}V${y(depth)}`;
  }
  return `${d}${rounded`H${right}V${y(0)}`}Z`;
}

function capacityLine({ colors }: Spans, left: number, right: number, y: number): string {
  return line(left, y, right, y, {
    class: "capacity",
    stroke: colors.ink,
    "stroke-width": 1.2,
    "stroke-dasharray": "6 3",
  });
}

/** Flags the pixels of the axis that the highlighted among the pieces `chosen` cover. */
function highlightedPixels(subject: Spans, pieces: Pieces, chosen: Int32Array, scale: Scale): Uint8Array {
  const covered = new Uint8Array(Math.ceil(subject.width) + 4);
  const pixel = (value: number): number => clamp(pixelOf(scale, value), scale.left, scale.right);
  for (const i of chosen) {
    if (subject.highlighted[pieces.owner[i]]) covered.fill(1, pixel(pieces.start[i]) - 2, pixel(pieces.end[i]) + 3);
  }
  return covered;
}

function band({ colors }: Spans, covered: Uint8Array, { top, bottom }: { top: number; bottom: number }): string {
  let d = "";
  for (let x = covered.indexOf(1); x >= 0; x = covered.indexOf(1, covered.indexOf(0, x)))
    d += rounded`M${x} ${top - 3}H${covered.indexOf(0, x)}V${bottom + 3}H${x}Z`;
  return d && element("path", { class: "band", d, fill: colors.highlight });
}
