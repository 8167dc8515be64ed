import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { IdIndex } from "./id-index.js";

test("numbers ids as a map of their texts does", () => {
  const spellings = [(k) => k, (k) => `${k}`, (k) => `0${k}`, (k) => -k, (k) => `${-k}`, (k) => k / 4, (k) => `é${k}`];
  forSeeds(50, (random) => {
    const index = new IdIndex();
    const expected = new Map();
    const range = random.between(1, 600);
    for (let i = 0; i < 600; i++) {
      const id = spellings[random.between(0, spellings.length - 1)](random.between(0, range));
      expect(index.find(id)).toBe(expected.get(String(id)) ?? -1);
      if (!expected.has(String(id))) expected.set(String(id), expected.size);
      expect(index.add(id)).toBe(expected.get(String(id)));
    }
    expect(index.ids.map(String)).toEqual([...expected.keys()]);
  });
});

test("tells apart so many ids that some share a hash", () => {
  const ids = Array.from({ length: 400_000 }, (_, k) => (Math.imul(k, 0x85ebca6b) >>> 0).toString(36).padStart(8, "_"));
  const index = IdIndex.of(ids);
  expect(ids.findIndex((id, v) => index.find(id) !== v)).toBe(-1);
});
