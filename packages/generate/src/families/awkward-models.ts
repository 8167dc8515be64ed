// Models of a form that real data has, or that is the worst case of a simple method.
import { AMOUNT, below, column, type Draw, type Family, SHARE, spans, WHOLE } from "../family.js";
import { ROOM } from "./classes.js";

/** Around `typical`, with a tail of long ones. Twelve draws make a bell of deviation 1, the same on every machine. */
function readLength(typical: number, draw: Draw): number {
  let bell = -6;
  for (let count = 0; count < 12; count++) bell += draw();
  return 1 + Math.floor(typical * (1 + bell / 6) ** 4);
}

export const AWKWARD_MODELS: { readonly [name: string]: Family } = {
  leases: {
    parameters: { n: WHOLE, long: WHOLE },
    spans: true,
    shape: ({ n, long }, draw) => ({
      kind: "interval",
      ...spans(n, (v) => {
        const quarter = (n * ROOM) / 4;
        const start = below(v < long ? quarter : n * ROOM, draw);
        return [start, v < long ? n * ROOM - below(quarter, draw) : start + below(6 * ROOM, draw)];
      }),
    }),
  },
  reads: {
    parameters: { n: WHOLE, depth: { least: 1 }, length: { fallback: 10_000 } },
    spans: true,
    shape: ({ n, depth, length }, draw) => ({
      kind: "interval",
      ...spans(n, () => {
        const start = below((n * length) / depth, draw);
        return [start, start + readLength(length, draw)];
      }),
    }),
  },
  plasmid: {
    parameters: { n: WHOLE, length: { fallback: 3000 }, period: { ...WHOLE, least: 2, fallback: 16_569 } },
    spans: true,
    shape: ({ n, length, period }, draw) => ({
      kind: "circular-arc",
      period,
      ...spans(n, () => {
        const start = below(period, draw);
        return [start, (start + Math.min(period - 2, readLength(length, draw))) % period];
      }),
    }),
  },
  nested: {
    parameters: { n: WHOLE },
    spans: true,
    shape: ({ n }) => ({ kind: "interval", ...spans(n, (v) => [v, 2 * n - v]) }),
  },
  staircase: {
    parameters: { n: WHOLE, depth: { ...WHOLE, least: 1 } },
    spans: true,
    shape: ({ n, depth }) => ({ kind: "interval", ...spans(n, (v) => [v, v + depth - 1]) }),
  },
  necklace: {
    parameters: { n: { ...WHOLE, least: 3 } },
    spans: true,
    shape: ({ n }) => ({ kind: "circular-arc", period: n, ...spans(n, (v) => [v, (v + 1) % n]) }),
  },
  movers: {
    parameters: { n: WHOLE, band: { ...AMOUNT, fallback: 10 }, far: SHARE },
    shape: ({ n, band, far }, draw) => ({
      kind: "permutation",
      top: column(n, (v) => v),
      bottom: column(n, (v) => (draw() < far ? draw() * n : v + draw() * band)),
    }),
  },
  reversed: {
    parameters: { n: WHOLE },
    shape: ({ n }) => ({ kind: "permutation", top: column(n, (v) => v), bottom: column(n, (v) => n - v) }),
  },
};
