import { expect, test } from "vitest";
import { sandbox } from "./sfvs.js";

const { sfvs, shell, save } = sandbox();
save(
  "stays.csv",
  "site,room,start,end,weight,paid,staff\nN,1,0,5,1,yes,\nN,1,1,5,2,,yes\nN,1,2,5,9,,\nS,1,2,5,20,,\nN,2,2,5,30,,\n",
);

test("repeated tests, groups and lists add up", () => {
  const weight = (flags) => sfvs(`solve stays.csv --json ${flags}`).json().weight;
  expect(weight("--group site --group room --fixed paid --fixed staff")).toBe(9);
  expect(weight("--terminal paid --terminal staff")).toBe(3);
  expect(weight("--terminals 1 --terminals 2")).toBe(3);
  expect(weight("--where site=N --where room=1")).toBe(1);
});

test("any other repeated flag says which value it drops", () => {
  const run = sfvs("solve stays.csv --json --weight room --weight weight --time-limit 5 --time-limit 5");
  expect([run.json().weight, run.stderr]).toEqual([
    12,
    expect.stringMatching(/^Note: --weight takes one value, so "weight" replaces "room"\.\n/),
  ]);
  expect(run.stderr).not.toContain("--time-limit");
});

test("--no-header numbers the columns", () => {
  expect(
    sfvs("solve - --no-header --start 1 --end 2 --weight 3 --json", "0,5,4\n1,5,3\n2,5,6\n").json().removed,
  ).toEqual([2]);
});

test.skipIf(process.platform === "win32")(
  "inspect proposes a solve that runs, with the flags that it was given",
  () => {
    save(
      "guest's list.csv",
      "Guest,Check-in,Check-out,Price paid\nA,2026-03-01,2026-03-05,3\nB,2026-03-02,2026-03-06,1\nC,2026-03-03,2026-03-07,2\n",
    );
    const inspection = JSON.parse(
      shell(`sfvs inspect "guest's list.csv" --weight "Price paid" --id Guest --json`).stdout,
    );
    expect(inspection).toMatchObject({
      format: "csv",
      vertices: 3,
      notices: [],
      columns: [
        { role: "id" },
        { name: "Check-in", kind: "date", role: "start" },
        { role: "end" },
        { kind: "number", role: "weight" },
      ],
    });
    expect(JSON.parse(shell(`${inspection.command} --json`).stdout).removed).toEqual(["B"]);
    expect(shell(`sfvs inspect "guest's list.csv"`).stdout).toMatch(
      /Check-in +date +start.*\n {2}sfvs solve 'guest'\\''s list.csv' /s,
    );
  },
);

test("inspect describes a table whose columns it cannot choose", () => {
  const run = sfvs("inspect - --format csv", "colour,shape,mood\nred,round,calm\nblue,flat,wild\n");
  expect([run.status, run.stdout]).toEqual([0, expect.stringMatching(/shape +text.*cannot be read yet/s)]);
});

test("verify takes the file that --removed wrote", () => {
  save("arrows.txt", "a -> b\nb -> a\nb -> c\nc -> d\nd -> c\n");
  save("pairs.csv", "source,target\na,b\nb,c\nc,a\nc,d\n");
  for (const input of [
    "bookings.csv",
    "stays.csv",
    "features.bed",
    "pedigree.graphml",
    "network.edges",
    "arrows.txt",
    "pairs.csv",
  ]) {
    const out = `gone.${input.split(".")[1]}`;
    const { weight } = sfvs(`solve ${input} --removed ${out} --json`).json();
    expect(sfvs(`verify ${input} ${out} --json`).json(), input).toEqual({ valid: true, weight, minimal: true });
  }
});

test("recognize gives the evidence of the related classes", () => {
  const { stdout } = sfvs(
    "recognize - --explain --class chordal,split --class cograph,cocomparability,circular-permutation",
    "a b\nb c\nc d\n",
  );
  expect(stdout).toMatch(/chordal +yes +a perfect elimination order: /);
  expect(stdout).toMatch(/split +yes +a clique \{(b, c|c, b)\} and an independent set/);
  expect(stdout).toMatch(/cograph +no +.*path/);
  expect(stdout).toMatch(/cocomparability +yes +a cocomparability order: /);
  expect(stdout).toMatch(/circular-permutation +yes/);
});
