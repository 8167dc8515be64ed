import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { FOR_HIGHS } from "@sfvs/testing";
import { expect, test } from "vitest";
import { sandbox } from "./sfvs.js";

const { cwd, sfvs, save, load } = sandbox();
save("day.csv", "id,start,end,weight\na,09:00,11:00,5\nb,09:30,10:30,1\nc,10:00,12:00,4\nd,11:10,13:00,3\n");

test("states the rule, and names --capacity until it is given", () => {
  expect(sfvs("solve day.csv").stdout).toContain("Then at most 2 intervals overlap at any point. --capacity K");
  expect(sfvs("solve day.csv --capacity 1 --gap 15m").stdout).toMatch(
    /total weight of 8:.*Then no two intervals overlap, counting a gap of 15m after each\.\n/s,
  );
});

test("makes a plan, which verify checks as it is edited", () => {
  const run = sfvs("solve day.csv --lanes room --explain --kept plan.csv --removed gone.csv");
  expect(run.stdout).toMatch(/b,09:30,10:30,1 +(a, c|c, a)\n.*fit in 2 places/s);
  expect(load("plan.csv")).toBe("id,start,end,weight,room\na,09:00,11:00,5,1\nc,10:00,12:00,4,2\nd,11:10,13:00,3,1\n");
  expect(load("gone.csv")).toMatch(/^id,start,end,weight,conflicts_with\nb,09:30,10:30,1,"(a; c|c; a)"\n$/);
  expect(sfvs("verify day.csv plan.csv --lanes room --json").json()).toEqual({ valid: true, weight: 1, minimal: true });
  const moved = sfvs("verify day.csv - --lanes room --json", load("plan.csv").replace("3,1\n", "3,2\n"));
  expect([moved.status, moved.json().clash.toSorted()]).toEqual([1, ["c", "d"]]);
  expect(sfvs("verify day.csv plan.csv --lanes room --gap 15m").stdout).toMatch(/have the same place: (a, d|d, a)/);
  expect(sfvs("verify day.csv - --lanes room", load("plan.csv").replace("13:00", "14:00"))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/standard input:4: .*"d"/),
  });
});

test("verify checks the lanes of a result", () => {
  const result = sfvs("solve day.csv --lanes room --json").json();
  const crowded = { ...result, lanes: result.lanes.map(({ id }) => ({ id, lane: 1 })) };
  expect(sfvs("verify day.csv - --lanes room", JSON.stringify(result)).stdout).toContain(
    "No two intervals in one place",
  );
  expect(sfvs("verify day.csv - --json", JSON.stringify(crowded)).json()).toMatchObject({
    valid: false,
    clash: { length: 2 },
  });
});

test("verify goes by the capacity of a result, unless a flag says otherwise", () => {
  const { stdout } = sfvs("solve day.csv --capacity 3 --json");
  expect(sfvs("verify day.csv -", stdout).status).toBe(0);
  expect(sfvs("verify day.csv - --capacity 1", stdout)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/one too many/),
  });
});

test("HiGHS is found when it is needed, and its absence is said plainly", () => {
  save("deep.json", JSON.stringify(FOR_HIGHS.instance));
  expect(sfvs("solve deep.json --capacity 8 --json").json()).toMatchObject({
    status: "optimal",
    weight: FOR_HIGHS.optimum,
  });
  cpSync(new URL("../dist", import.meta.url), join(cwd, "alone"), { recursive: true });
  const alone = spawnSync(process.execPath, ["alone/sfvs.cjs", "solve", "deep.json", "--capacity", "8"], {
    cwd,
    env: {},
    encoding: "utf8",
  });
  expect(alone).toMatchObject({
    status: 70,
    stderr: expect.stringMatching(/^sfvs: This input needs the package "highs"/),
  });
});

test("draw takes a range in the notation of the axis, and one group", () => {
  const { stdout } = sfvs(
    "draw requests.csv --id meeting --date date --start from --end to --range 2026-03-03,2026-03-04",
  );
  expect([stdout.includes("Workshop"), stdout.includes("Onboarding")]).toEqual([true, false]);
  const one = sfvs("draw features.bed --id name --only chr2").stdout;
  expect([one.includes("geneG"), one.includes("geneA")]).toEqual([true, false]);
  expect(sfvs("draw day.csv --range 9:00,noonish")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/clock time/),
  });
});
