import { execFileSync } from "node:child_process";
import { existsSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { sandbox } from "./sfvs.js";

const { cwd, sfvs, shell, start, save, load } = sandbox();
const drafts = () => readdirSync(cwd).filter((name) => name.startsWith(".sfvs"));
// Far more than a pipe holds. Of each three rows, the first goes.
const rows = Array.from(
  { length: 30_000 },
  (_, at) => `${10 * Math.floor(at / 3)},${10 * Math.floor(at / 3) + 5},${1 + (at % 3)}`,
);
save("long.csv", `start,end,weight\n${rows.join("\n")}\n`);
const removedRows = `start,end,weight\n${rows.filter((_, at) => at % 3 === 0).join("\n")}\n`;

test.each([
  ["solve missing.csv --kept=", /--kept needs the name of a file\./],
  ["solve missing.csv --removed --json", /--json looks like a flag/],
  ["convert missing.csv -o nowhere/out.json", /nowhere.*cannot be written/],
])("%s is refused for its output, before the input is looked at", (words, message) => {
  expect(sfvs(words)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("the name of the output picks any format that is written", () => {
  sfvs("convert network.edges -o out.graph6");
  expect(load("out.graph6")).toBe("IsSGh_BW?\n");
});

describe.skipIf(process.platform === "win32")("in a shell", () => {
  test.each(["> cut.json", "-o cut.json"])("a file that cannot grow is an error, with %s", (target) => {
    // The text is written at once, so that the system takes a part and reports no error.
    const run = shell(`rm -f cut.json; ulimit -f 1; sfvs generate interval:n=60,depth=3 ${target}`);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/cannot be written: file too large/) });
    expect([existsSync(join(cwd, "cut.json")), drafts()]).toEqual([target.startsWith(">"), []]);
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk is an error", () => {
    expect(shell("sfvs solve bookings.csv > /dev/full")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no space/),
    });
  });

  test("a descriptor that is open for appending is appended to", () => {
    save("log", "before\n");
    shell(
      "sfvs convert network.edges --to graph6 -o /dev/stdout >> log; sfvs convert network.edges --to graph6 -o /dev/fd/3 3>> log",
    );
    expect(load("log")).toBe("before\nIsSGh_BW?\nIsSGh_BW?\n");
  });

  test("links are written through, even one that leads to no file yet", () => {
    symlinkSync("new.csv", join(cwd, "dangling.csv"));
    save("first.csv", "old");
    linkSync(join(cwd, "first.csv"), join(cwd, "second.csv"));
    expect(sfvs("solve long.csv --removed dangling.csv --kept second.csv").status).toBe(0);
    expect([lstatSync(join(cwd, "dangling.csv")).isSymbolicLink(), load("new.csv")]).toEqual([true, removedRows]);
    expect([load("first.csv").split("\n").length, drafts()]).toEqual([20_002, []]);
  });

  test("a named pipe stays one, and is given the rows", () => {
    const run = shell("mkfifo pipe; sfvs solve long.csv --quiet --removed pipe & cat pipe; wait");
    expect([run.stdout, statSync(join(cwd, "pipe")).isFIFO()]).toEqual([removedRows, true]);
  });

  test("a file is written though the reader of the pipe goes", () => {
    save("r.csv", "old");
    expect(shell("sfvs solve long.csv --kept - --removed r.csv | head -1")).toMatchObject({
      stdout: "start,end,weight\n",
      stderr: "",
    });
    expect(load("r.csv")).toBe(removedRows);
  });

  test("SIGTERM ends a command whose pipe has no reader, after its file is in place", async () => {
    execFileSync("mkfifo", [join(cwd, "unread")]);
    const { child, ended } = start("solve long.csv --kept unread --removed stalled.csv");
    await vi.waitFor(() => expect(load("stalled.csv")).toBe(removedRows), { timeout: 60_000 });
    child.kill("SIGTERM");
    expect([(await ended).signal, drafts()]).toEqual(["SIGTERM", []]);
  });
});

test("the time limit ends the wait for a pipe that has stalled", async () => {
  const named = process.platform === "linux" ? ["unwritten"] : [];
  for (const name of named) execFileSync("mkfifo", [join(cwd, name)]);
  const runs = ["-", ...named].map((path) => start(`solve ${path} --time-limit 0.1`));
  runs[0].child.stdin.write("start,end\n1,2\n");
  for (const { ended } of runs)
    expect(await ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/time limit of 0.1 s.*--time-limit none/),
    });
});

test("an input that comes just after the time limit is still answered", () => {
  const run = shell("(sleep 0.5; cat bookings.csv) | sfvs solve - --json --time-limit 0.2");
  expect([run.status, JSON.parse(run.stdout).weight]).toEqual([0, expect.any(Number)]);
});

test.each(["gexf", "tsv"])("a name in .%s, which is not written, gets the usual format and a notice", (ending) => {
  expect(sfvs(`convert network.edges -o out.${ending}`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/does not write.*will hold json/),
  });
  expect(JSON.parse(load(`out.${ending}`)).edges).toBeInstanceOf(Array);
});

test("the removed part of an edge list is an edge list, whose comments name the vertices without an edge", () => {
  sfvs("solve - --removed gone.edges", "a b\na a\nb b\nc c\nd e\ne f\nf d\nf g\ng h\nh f\n");
  expect(load("gone.edges")).toBe('a b\na a\nb b\nc c\n# removed vertex "f"\n');
});

test("an input that outgrows the heap is refused, and aborts nothing", () => {
  save(
    "wide.csv",
    `id,start,end\n${Array.from({ length: 300_000 }, (_, at) => `${"é".repeat(40)}ő${at},1,2\n`).join("")}`,
  );
  const run = sfvs("solve wide.csv --json", undefined, ["--max-old-space-size=24"]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/^sfvs: wide.csv.*max-old-space-size/) });
});

describe("the summary", () => {
  test("stays out of a pipe that takes the rows, but notices and a no do not", () => {
    expect(sfvs("solve bookings.csv --kept -").stderr).toBe("");
    expect(sfvs("solve - --kept -", "a b\nb a\n").stderr).toMatch(/^Note: Merged 1 repeated edge/);
    expect(sfvs("solve bookings.csv --kept - --fixed weight>0").stderr).toContain("No solution");
  });

  test("and notices go with --quiet, which leaves data and errors", () => {
    expect(sfvs("solve - --quiet", "a b\nb a\n")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(sfvs("solve bookings.csv --quiet --json").json().weight).toBe(260);
    expect(sfvs("solve missing.csv --quiet").stderr).toContain("no such file");
  });
});
