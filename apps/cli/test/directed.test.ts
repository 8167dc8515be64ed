import { expect, test } from "vitest";
import { sandbox } from "./sfvs.js";

const { sfvs, save, load } = sandbox();
save("deps.csv", "source,target,weight,owner\na,b,5,ann\nb,c,2,bo\nc,a,7,cy\nb,a,1,di\n");
const EDGES = "deps.csv --directed --remove edges";

test("removes edges, copies their rows with the reasons, and verifies either file", () => {
  const run = sfvs(`solve ${EDGES} --explain --kept stay.csv --removed go.csv`);
  expect(run.stdout).toMatch(
    /a directed graph of 3 vertices, 4 edges.*Remove 2 of 4 edges.* b +c +2 +3 +b → c → a → b\n/s,
  );
  expect(load("stay.csv")).toBe("source,target,weight,owner\na,b,5,ann\nc,a,7,cy\n");
  expect(load("go.csv")).toBe('source,target,weight,owner,conflicts_with\nb,c,2,bo,"c; a; b"\nb,a,1,di,"a; b"\n');
  expect(sfvs(`verify ${EDGES} go.csv --json`).json()).toEqual({ valid: true, weight: 3, minimal: true });
  const short = sfvs("verify deps.csv - --directed", '{"removed":[],"removedEdges":[["b","c"]]}');
  expect([short.status, short.stdout]).toEqual([1, expect.stringMatching(/is left: (a → b → a|b → a → b)\./)]);
});

test("words imports as a programmer would", () => {
  expect(sfvs("solve - --remove edges", load("semver.madge.json")).stdout).toMatch(
    /51 modules, 131 imports.*Cut 1 of 131 imports:\n {2}classes\/\w+\.js imports classes\/\w+\.js\nThen no import cycle is left/s,
  );
  expect(sfvs("solve yaml.madge.json --remove edges --folders 1").stdout).toContain(
    "between folders, 17 imports in all",
  );
  expect(sfvs("solve semver.madge.json").stdout).toContain("--remove edges finds the imports to cut");
});

test("writes the edges of an input without rows as a graph", () => {
  sfvs("solve semver.madge.json --remove edges --kept rest.dot --removed cut.json");
  expect(sfvs("solve rest.dot").stdout).toMatch(/directed graph of 51 vertices, 130 edges.*Remove nothing/s);
  expect(JSON.parse(load("cut.json"))).toMatchObject({ directed: true, vertices: { length: 2 }, edges: { length: 1 } });
});

test("--prefer keeps an earlier answer, though it names what is gone", () => {
  save("ring.dot", "digraph { a -> b -> c -> a }");
  for (const edge of [
    ["a", "b"],
    ["c", "a"],
  ]) {
    save("last.json", JSON.stringify({ removed: [], removedEdges: [["gone", "a"], edge] }));
    expect(sfvs("solve ring.dot --remove edges --prefer last.json --json").json().removedEdges).toEqual([edge]);
  }
  expect(sfvs("solve ring.dot --prefer -", "")).toMatchObject({ status: 2, stderr: expect.stringMatching(/empty/) });
});

test("--max-weight fails only when the set weighs more, and still answers", () => {
  expect(sfvs(`solve ${EDGES} --max-weight 3 --quiet`).status).toBe(0);
  const over = sfvs(`solve ${EDGES} --max-weight 2.5 --json`);
  expect([over.status, over.json().weight, over.stderr]).toEqual([
    1,
    3,
    "sfvs: The set weighs 3, and none is within --max-weight 2.5.\n",
  ]);
});

test("names a cycle of fixed edges", () => {
  expect(sfvs(`solve ${EDGES} --fixed owner=ann,di`)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/fixed edges alone close a cycle.*(a → b → a|b → a → b)/),
  });
});

test.each([
  ["solve network.edges --remove edges", /directed/],
  ["recognize deps.csv --directed", /--undirected/],
  ["enumerate deps.csv --directed", /--undirected/],
  ["multiway-cut semver.madge.json", /--undirected/],
])("%s is refused", (words, message) => {
  expect(sfvs(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
