import { runAsync } from "@sfvs/core/toolkit";
import { expect, test } from "vitest";
import { programOf } from "./formulation.js";
import { Thread } from "./thread.js";

test("in Node a worker loads HiGHS and answers, so that the blocking way is not needed", async () => {
  const [none, all, weight] = [new Uint8Array(2), Uint8Array.of(1, 1), Float64Array.of(3, 5)];
  const rows = { length: 1, first: [0, 0], last: [0, 0], weight, terminal: all, fixed: none, capacity: 1 };
  const thread = await runAsync(Thread.start());
  thread.send(programOf(rows, weight, none, none), Infinity);
  while (!thread.failure && !thread.news.at(-1)?.end) await thread.wait();
  thread.end();
  expect(thread.failure).toBeUndefined();
  expect(thread.news.at(-2).bound).toBe(3);
}, 60_000);
