import { expect, test } from "vitest";
import { read } from "../open.js";
import type { ReadOptions } from "../types.js";

const ranks = (bottomOf: (top: number) => number) =>
  `top,bottom\n${[1, 2, 3, 4, 5, 6].map((top) => `${top},${bottomOf(top)}\n`).join("")}`;

test.each<[string, ReadOptions, RegExp]>([
  ["source,target\nCaf\u00e9,b\nb,Cafe\u0301\n", {}, /two vertices.*Unicode/],
  ["source,target\n1,2.0\n2,3\n", {}, /"2.0" and "2"/],
  ["01 2\n2 1\n", {}, /"01" and "1".*leading zeros/],
  ["chr1\t0\t5\n1\t2\t9\n", { format: "bed" }, /"chr1" and "1"/],
  ["start,end\n20260130,20260202\n", { weight: "length" }, /look like dates/],
  [`start,end\n${"0930,1015\n".repeat(8)}`, { gap: 15 }, /look like clock times/],
  ["source,target\na,NA\nb,NA\n", {}, /"NA".*stands for none/],
  ["source,target\na,1.23457E+11\n", {}, /rounded/],
  ["source,target\na,b;c\nb,c\n", {}, /"b;c".*lists several/],
  ["source,target,directed\na,b,true\n", {}, /directed: true/],
  ["start,end,tz\n2026-03-01 9:00,2026-03-01 10:00,UTC\n2026-03-01 9:00,2026-03-01 10:00,Asia/Tokyo\n", {}, /one zone/],
  ["ref,start,end\nchr1,1,9\nchr2,1,9\n", {}, /group: "ref"/],
  ["month,day,start,end\n3,1,9:00,10:00\n4,1,9:00,10:00\n", {}, /group: "month,day"/],
  ["chr1 100\nchr1 200\nchr2 100\n", {}, /places on chromosomes/],
  ["top,bottom\n900,1130\n1400,1615\n2330,115\n", { period: 2400 }, /1 line to run backwards/],
  ["ada bob\nbob Ada\n", {}, /"ada" and "Ada".*letter case/],
  ["room,start,end\nOak,0,5\noak,1,5\n", { group: "room" }, /two groups/],
  [ranks((top) => 100 - top), {}, /disagree about some 100%/],
  ["start,end\n0,1\n", { weigth: "length" } as ReadOptions, /"weigth". Call it "weight"/],
  ["3,4,a\nstart,end,note\n0,1,b\n", { format: "csv" }, /1 row above the header on line 2/],
  ["```\nstart,end\n0,5\n```\nThanks,\nAda\n", { format: "csv" }, /Markdown fence.*2 lines/],
])("doubts %j with %j", async (text, options, notice) => {
  expect((await read(text, options)).problem.notices).toEqual([expect.stringMatching(notice)]);
});

test.each<[string, ReadOptions]>([
  ["source,target\nAda,Bob\nBob,10\n10,1.05\n", {}],
  ["id,start,end\na,0,1\nA,0,1\n", {}],
  [ranks((top) => top % 4), {}],
  ["start,end,height,weight\n0,1,2,0\n", { timeLimit: 3 } as ReadOptions],
  ["created,start,end\n2026-01-01,9:00,10:00\n", {}],
  ["date,start,end\n2026-01-01,9:00,10:00\n", { group: "date" }],
  ["date,start,end\n2026-01-01,9:00,10:00\n", { period: "24h" }],
  ["start,end\n2026-01-01,2026-01-01\n", { endpoints: "half-open" }],
  [" start | end\n-------+-----\n     0 |   5\n(1 row)\n", {}],
  ["+-------+-----+\n| start | end |\n+-------+-----+\n|     0 |   5 |\n+-------+-----+\n", {}],
  ['source,target\n"Lee, Ann",Lee\n', {}],
  ["title,top,bottom\nTotal Recall,1,2\n", {}],
])("has no doubt about %j with %j", async (text, options) => {
  expect((await read(text, options)).notices).toEqual([]);
});
