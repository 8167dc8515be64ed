import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { sheetRows, workbook } from "../../../packages/io/test/support.js";
import { sandbox } from "./sfvs.js";

const { cwd, sfvs, start, save, load } = sandbox();

test("reads a file, standard input and gzip alike", () => {
  const { removed, status, seconds } = sfvs("solve bookings.csv --json").json();
  expect([status, removed]).toEqual(["optimal", ["yoga", "tutoring", "audition", "book-club"]]);
  expect(Object.keys(seconds)).toEqual(["read", "solve"]);
  expect(sfvs("solve - --json", load("bookings.csv")).json().removed).toEqual(removed);
  expect(sfvs("solve - --json", gzipSync(load("bookings.csv"))).json().removed).toEqual(removed);
});

test("takes terminals by id, from the flag or from a file", () => {
  save("flagged.txt", "exam\r\npodcast\r\n");
  for (const list of ["exam,podcast", "@flagged.txt"]) {
    expect(sfvs(`solve bookings.csv --json --terminals ${list}`).json().removed).toEqual(["yoga", "book-club"]);
  }
});

test("keeps control characters in an id off the terminal", () => {
  save("escape.json", JSON.stringify({ edges: [["\u001b[2J\u009b", "\u001b[2J\u009b"]] }));
  expect(sfvs("solve escape.json").stdout).toContain("\\u001b[2J\\u009b");
});

describe("--kept and --removed", () => {
  test("split the input's own rows", () => {
    expect(sfvs("solve bookings.csv --kept kept.csv --removed gone.csv.gz").status).toBe(0);
    const [header, ...rows] = load("bookings.csv").trimEnd().split("\n");
    const gone = (row) => /^(yoga|tutoring|audition|book-club),/.test(row);
    expect(load("kept.csv")).toBe([header, ...rows.filter((row) => !gone(row)), ""].join("\n"));
    expect(String(gunzipSync(readFileSync(join(cwd, "gone.csv.gz"))))).toBe(
      [header, ...rows.filter(gone), ""].join("\n"),
    );
    expect(sfvs("solve bookings.csv --kept -").stdout).toBe(load("kept.csv"));
  });

  test("give a workbook back as a workbook or as CSV, by the name, and never text as a workbook", () => {
    const rows = [
      ["start", "end", "weight"],
      [1, 5, 2],
      [2, 6, 1],
      [3, 7, 2],
    ];
    save("plan.xlsx", workbook({ sheets: { Plan: sheetRows(rows) } }));
    expect(sfvs("solve plan.xlsx --kept rest.xlsx --removed gone.csv").status).toBe(0);
    expect(sfvs("solve rest.xlsx").stdout).toContain("(xlsx): 2 intervals");
    expect(load("gone.csv")).toBe("\ufeffstart,end,weight\r\n2,6,1\r\n");
    expect(sfvs("solve plan.xlsx --kept rest.tsv")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/\.csv/),
    });
    expect(sfvs("solve bookings.csv --kept text.xlsx").status).toBe(2);
    expect(existsSync(join(cwd, "text.xlsx"))).toBe(false);
  });

  test("write a graph back in its format, and it needs nothing more removed", () => {
    expect(sfvs("solve pedigree.graphml --kept rest").status).toBe(0);
    expect(load("rest")).toContain("<graphml");
    expect(sfvs("solve rest --json").json().removed).toEqual([]);
  });

  test("never overwrite an input, under any of its names", () => {
    const before = load("bookings.csv");
    symlinkSync("bookings.csv", join(cwd, "soft.csv"));
    linkSync(join(cwd, "bookings.csv"), join(cwd, "hard.csv"));
    for (const name of ["./bookings.csv", "soft.csv", "hard.csv"]) {
      expect(sfvs(`solve bookings.csv --kept ${name}`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/never/),
      });
    }
    expect(sfvs("solve network.edges --vertices services.csv --kept services.csv").status).toBe(2);
    expect(load("bookings.csv")).toBe(before);
  });

  test("leave everything as it was when the run fails", () => {
    save("old.csv", "as it was");
    save("bad.csv", "start,end\n5,1\n");
    const before = readdirSync(cwd);
    expect(sfvs("solve bad.csv --kept old.csv").status).toBe(2);
    expect(sfvs("solve bookings.csv --kept old.csv --removed nowhere/new.csv").status).toBe(2);
    expect(sfvs("solve bookings.csv --kept old.csv --removed ./old.csv").status).toBe(2);
    expect(sfvs("solve bookings.csv --kept old.csv --fixed weight>0").status).toBe(1);
    if (existsSync("/dev/full")) expect(sfvs("solve bookings.csv --kept old.csv --removed /dev/full").status).toBe(2);
    expect([readdirSync(cwd), load("old.csv")]).toEqual([before, "as it was"]);
  });
});

test.each([
  ["solve missing.csv", /missing\.csv: .*no such file/],
  ["solve .", /folder/],
  ["solve bookings.csv --end until", /bookings\.csv.*"until".*terminal/s],
  ["solve bookings.csv --time-limit soon", /number of seconds/],
  ["solve bookings.csv --shard 1/2", /many instances/],
  ["solve network.edges --solver interval", /chordless-cycle.*"/],
  ["solve connected-4.g6 --kept x.g6", /one instance/],
  ["recognize network.edges --class tree", /Choose from/],
  ["convert connected-4.g6 --to dot", /graph6/],
  ["generate interval:n=5", /depth/],
  ["draw bookings.csv -o picture.png", /SVG/],
  ["slove bookings.csv", /Did you mean solve/],
])("%s is refused with status 2 and no stack trace", (words, message) => {
  const { status, stdout, stderr } = sfvs(words);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("a hard graph", () => {
  const generate = () => sfvs("generate general:n=400,degree=8 -o hard.json");

  test("stops at the time limit with a valid set, and says how to go on", () => {
    generate();
    const run = sfvs("solve hard.json --json --time-limit 0.3");
    expect([run.status, run.json().status]).toEqual([0, "feasible"]);
    expect(run.stderr).toContain("--time-limit none");
    expect(sfvs("verify hard.json - --json", run.stdout).json()).toMatchObject({
      valid: true,
      weight: run.json().weight,
    });
  });

  test("prints the best set so far on Ctrl-C", async () => {
    generate();
    // A signal that comes before solving has begun just ends the process, so a slow machine gets later tries.
    const delays = [1000, 4000, 16_000, 64_000].values();
    await vi.waitFor(
      async () => {
        const { child, ended } = start("solve hard.json --json --time-limit none");
        setTimeout(() => child.kill("SIGINT"), delays.next().value);
        const { status, stdout, stderr } = await ended;
        expect([status, JSON.parse(stdout).status]).toEqual([0, "feasible"]);
        expect(stderr).toContain("Interrupted");
      },
      { timeout: 120_000 },
    );
  });
});
