import { identity } from "@sfvs/core/toolkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { subjectOf } from "../read-options.js";
import { depthProfile, eventsOf } from "./depth-profile.js";
import { piecesOf, type Spans } from "./pieces.js";

const PERIOD = 12;
const arcs = fc.array(
  fc.record({ start: fc.nat(PERIOD - 1), length: fc.integer({ min: 1, max: PERIOD }), group: fc.nat(2) }),
  {
    maxLength: 14,
  },
);

test("each column holds the most arcs of one group that cover a point of it under a flagged one", () => {
  fc.assert(
    fc.property(arcs, fc.boolean(), fc.boolean(), (rows, closed, all) => {
      const vertices = rows.map(({ start, length, group }) => ({ start, end: start + length, group }));
      const subject = subjectOf({ model: "circular-arc", period: PERIOD, vertices }, {}, false) as Spans;
      const pieces = piecesOf(subject, [0, PERIOD]);
      const under = Uint8Array.from(rows, (_, v) => Number(all || v % 3 === 0));
      // The columns are offset by half a unit, so that no end lies on a border between two.
      const scale = { from: -0.5, to: PERIOD + 0.5, left: 0, right: PERIOD + 1 };
      const profile = depthProfile(
        eventsOf(pieces, identity(pieces.owner.length), closed, scale),
        PERIOD + 1,
        (v) => v !== 1,
        subject.problem.groups,
        all ? undefined : under,
      );
      const depthAt = (point: number, own: number): number => {
        const over = identity(rows.length).filter((v) => {
          const { start, length, group } = rows[v];
          const along = (point - start + PERIOD) % PERIOD;
          return v !== 1 && group === own && (along < length || (closed && along === length));
        });
        return over.some((v) => under[v]) ? over.length : 0;
      };
      for (let column = 1; column < PERIOD; column++) {
        const depths = [-0.25, 0, 0.25].flatMap((offset) => [0, 1, 2].map((group) => depthAt(column + offset, group)));
        expect(profile[column]).toBe(Math.max(...depths));
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});

test("back-to-back intervals overlap only when closed", () => {
  const vertices = [
    { start: 0, end: 5 },
    { start: 5, end: 9 },
  ];
  const pieces = piecesOf(subjectOf({ model: "interval", vertices }, {}, false) as Spans, [0, 9]);
  const peak = (closed: boolean): number =>
    depthProfile(
      eventsOf(pieces, identity(2), closed, { from: 0, to: 9, left: 0, right: 1 }),
      1,
      () => true,
      undefined,
    )[0];
  expect([peak(true), peak(false)]).toEqual([2, 1]);
});

test("an empty half-open interval overlaps only what holds it strictly inside", () => {
  const vertices = [
    [0, 5],
    [2, 2],
    [2, 2],
    [5, 5],
    [5, 9],
  ].map(([start, end]) => ({ start, end }));
  const pieces = piecesOf(subjectOf({ model: "interval", vertices }, {}, false) as Spans, [0, 9]);
  const events = eventsOf(pieces, identity(5), false, { from: 0, to: 9, left: 0, right: 2 });
  expect([...depthProfile(events, 2, () => true, undefined)]).toEqual([2, 1]);
});
