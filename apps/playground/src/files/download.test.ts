import type { ReadOptions } from "@sfvs/io";
import { solve } from "@sfvs/solve";
import { expect, test } from "vitest";
import { withEdge, withEdgeFields, withoutEdge } from "../work/edits.js";
import { added, changed } from "../work/moves.js";
import { newWork, type Work } from "../work/work.js";
import { type Part, rowsFile } from "./download.js";
import { preview } from "./preview.js";

async function opened(source: string, options: ReadOptions = {}): Promise<Work> {
  const { reading, columns, guess, error } = await preview({ source, options });
  if (!reading) throw new Error(error?.reason);
  const origin = { source, options: { ...options, ...guess }, columns, how: reading.how };
  return newWork("test", reading.problem, { axis: reading.axis, origin, rule: { remove: options.remove } });
}

async function file(work: Work, part: Part = "kept"): Promise<string> {
  const lanes = work.problem.kind === "interval";
  const result = await solve(work.problem, { remove: work.rule.remove, explain: true, lanes });
  return (await rowsFile(work, result, part)).content.text();
}

const at = (time: string): number => Date.parse(`${time}Z`) / 1000;

test.each([
  ["2026-03-14T09:00:00", "2026-03-14T17:30:00", "2026-11-05T08:05:00"],
  ["14.03.2026 09:00", "14.03.2026 17:30", "05.11.2026 08:05"],
  ["3/14/2026 9:00 AM", "3/14/2026 5:30 PM", "11/5/2026 8:05 AM"],
  ["2026-03-14T09:00:00-03:30", "2026-03-14T17:30:00-03:30", "2026-11-05T04:35:00-03:30"],
  ["2026-03-14", "2026-03-15", "2026-11-05 08:05"],
  ["14 Mar 2026 09:00", "14 Mar 2026 17:30", "05 Nov 2026 08:05"],
])("an edited time is written like %s", async (start, end, edited) => {
  const work = await opened(`start,end,note\n${start},${end},kept\n`);
  expect(await file(changed(work, 0, { end: at("2026-11-05T08:05") }))).toBe(
    `start,end,note\n${start},${edited},kept\n`,
  );
});

test("a row that moves to another day changes its column of dates", async () => {
  const work = await opened('date;from;to;note\r\n2026-03-02;09:00;11:00;"a;\r\nb"\r\n2026-03-04;10:00;12:00;c\r\n');
  expect(await file(changed(work, 0, { start: at("2026-03-09T13:00"), end: at("2026-03-09T14:15") }))).toBe(
    'date;from;to;note\r\n2026-03-09;13:00;14:15;"a;\r\nb"\r\n2026-03-04;10:00;12:00;c\r\n',
  );
});

test("an added row comes last, and a lane gets a name that is free", async () => {
  const work = await opened("id,start,end,lane,terminal\na,0,4,x,TRUE\nb,5,9,y,FALSE");
  expect(await file(changed(added(work, 1), 0, { terminal: false }), "lanes")).toBe(
    "id,start,end,lane,terminal,lane_2\na,0,4,x,FALSE,1\nb,5,9,y,FALSE,1\n3,5,9,,FALSE,2\n",
  );
});

test("an edited BED line keeps its other fields", async () => {
  const work = await opened("track name=x\nchr1\t10\t20\tg\t5\t+\n");
  expect(await file(changed(work, 0, { end: 25, group: "chr2" }))).toBe("track name=x\nchr2\t10\t25\tg\t5\t+\n");
});

test("a table of edges keeps its columns through edits", async () => {
  const text = "source,target,weight,why\na,b,3,x\nb,c,2,y\nc,d,9,z\n";
  const work = await opened(text, { directed: true, remove: "edges" });
  const problem = withEdgeFields(withEdge(withoutEdge(work.problem, ["c", "d"]), ["c", "a"]), ["c", "a"], {
    weight: 7,
  });
  expect(await file({ ...work, problem })).toBe("source,target,weight,why\na,b,3,x\nc,a,7,\n");
  expect(await file({ ...work, problem }, "removed")).toBe(
    'source,target,weight,why,conflicts_with\nb,c,2,y,"c; a; b"\n',
  );
  const plain = await opened("source,target,why\na,b,x\nb,a,w\nb,c,y\n");
  expect(await file({ ...plain, problem: withoutEdge(plain.problem, ["c", "b"]) })).toBe(
    "source,target,why\na,b,x\nb,a,w\n",
  );
});

test("rows that cannot say what was edited are written anew, with their dates and a note", async () => {
  const work = await opened("date,from,to,note\n2026-03-02,09:00,11:00,x\n");
  const longer = changed(work, 0, { end: at("2026-03-05T11:00") });
  const { content, notes } = await rowsFile(longer, await solve(longer.problem), "kept");
  expect(await content.text()).toMatch(/^id,start,end,weight\n1,2026-03-02.09:00,2026-03-05.11:00,1\n$/);
  expect(notes?.[0]).toContain("written anew");
});
