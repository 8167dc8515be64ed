import { expect, test, vi } from "vitest";
import { busyFor, sandbox } from "./sfvs.js";

const { sfvs, start, save } = sandbox();

// All 1,024 labelled graphs on 5 vertices.
const graphs = Array.from(
  { length: 1024 },
  (_, bits) => `D${String.fromCharCode(63 + (bits >> 4), 63 + 4 * (bits & 15))}`,
);
save("five.g6", `${graphs.join("\n")}\n`);
const results = (run) => run.lines().map((line) => ({ ...JSON.parse(line), seconds: undefined }));

test("gives one result per line, in order, on any number of threads", () => {
  const alone = results(sfvs("solve five.g6 --json"));
  expect(alone.map(({ line }) => line)).toEqual(graphs.map((_, at) => at + 1));
  // There are 291 labelled forests on 5 vertices.
  expect(alone.filter(({ weight }) => weight === 0)).toHaveLength(291);
  expect(results(sfvs("solve five.g6 --json --jobs 3"))).toEqual(alone);
  const shards = [1, 2, 3].flatMap((index) => results(sfvs(`solve five.g6 --json --shard ${index}/3`)));
  expect(shards.sort((a, b) => a.line - b.line)).toEqual(alone);
});

test.each(["1", "2"])("a bad line does not stop the rest, with %s jobs", (jobs) => {
  save("mixed.jsonl", '{"edges":[[1,1]]}\n{"edges":[[1]]}\n\n{"vertices":[{"fixed":true}],"edges":[[1,1]]}\n{"edg');
  const run = sfvs(`solve mixed.jsonl --json --jobs ${jobs}`);
  expect(results(run)).toMatchObject([
    { weight: 1 },
    { error: expect.stringContaining("edges[0]"), line: 2 },
    { status: "infeasible", line: 4 },
    { error: expect.stringContaining("JSON"), line: 5 },
  ]);
  expect([run.status, run.stderr]).toEqual([2, "sfvs: mixed.jsonl: 2 bad lines of 4.\n"]);
});

test("converts a batch line by line", () => {
  const lines = sfvs("convert five.g6 --to json").stdout;
  expect(sfvs("convert - --to graph6", lines).lines()).toEqual(graphs);
});

test.each(["1", "2"])("answers a line before the input ends, with %s jobs", async (jobs) => {
  const { child, seen, ended } = start(`recognize - --json --format graph6 --jobs ${jobs}`);
  child.stdin.write("DQo\nDhc\n");
  await vi.waitFor(() => expect(seen.stdout).toContain('"line":2'), { timeout: 60_000 });
  child.stdin.end();
  expect((await ended).status).toBe(0);
});

test.each(["solve - --json", "solve - --json --jobs 2"])("%s ends quietly when its reader goes", async (words) => {
  const { child, ended } = start(words);
  child.stdout.once("data", () => child.stdout.destroy());
  child.stdin.write(`${graphs.join("\n")}\n`.repeat(50));
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("a byte that is not UTF-8 spoils only its line", () => {
  save(
    "bytes.jsonl",
    Buffer.concat([
      Buffer.from('{"edges":[["é","é"]]}\n{"edges":[["'),
      Buffer.of(0xff),
      Buffer.from('",1]]}\n{"edges":[[2,2]]}\n'),
    ]),
  );
  const run = sfvs("solve bytes.jsonl --json");
  expect([run.status, results(run)]).toMatchObject([
    2,
    [{ removed: ["é"] }, { error: expect.stringMatching(/not valid in the encoding/), line: 2 }, { removed: [2] }],
  ]);
});

test.runIf(process.platform === "linux").each(["1", "2"])(
  "Ctrl-C prints what is finished and the best set in hand, with %s jobs",
  async (jobs) => {
    const hard = sfvs("generate general:n=400,degree=8").stdout;
    const { child, seen, ended } = start(`solve - --json --format jsonl --time-limit none --jobs ${jobs}`);
    const easy = '{"edges":[[1,1]]}\n';
    // Runs of lines grow as they go, so the hard instance shares one with easy ones.
    child.stdin.write(`${easy.repeat(20)}${hard}`);
    await vi.waitFor(() => expect(seen.stdout).toContain('"line":1}'), { timeout: 60_000 });
    await busyFor(child, 0.5);
    child.kill("SIGINT");
    const { status, stdout, stderr } = await ended;
    const statuses = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).status);
    expect([status, statuses]).toEqual([130, [...Array(20).fill("optimal"), "feasible"]]);
    expect(stderr).toContain("Interrupted after 21 instances");
  },
);

test("the rule and --max-weight hold for each instance", () => {
  const cycle = (weight) =>
    JSON.stringify({
      directed: true,
      edges: [
        { source: "a", target: "b", weight },
        { source: "b", target: "a", weight: 9 },
      ],
    });
  const run = sfvs("solve - --remove edges --max-weight 2", `${cycle(2)}\n${cycle(3)}\n`);
  expect(run.lines()).toEqual(["line 1: optimal, weight 2, remove a → b", "line 2: optimal, weight 3, remove a → b"]);
  expect([run.status, run.stderr]).toEqual([1, expect.stringMatching(/^Note: line 2: .*--max-weight 2\.\n$/)]);
  const spans = sfvs("generate nested:n=4,terminals=1,weights=unit").stdout.repeat(2);
  expect(results(sfvs("solve - --json --capacity 3", spans)).map(({ weight }) => weight)).toEqual([1, 1]);
});
