import { InputError, type WayOut } from "@sfvs/core";
import { expect, test } from "vitest";
import { outline } from "../../test/graphs.js";
import { type ReadOptions, read, type Source } from "../index.js";

/** The ways out of the error, or else of the notices. */
async function waysOutOf(source: Source, options: ReadOptions): Promise<readonly WayOut[]> {
  try {
    return (await read(source, options)).notices.flatMap(({ waysOut = [] }) => waysOut);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(`${error.reason} ${error.advice}`).not.toMatch(/ --[a-z]/);
    return error.waysOut;
  }
}

const edges = (list: string) => ({ edges: list.split(" ") });
const TRIANGLE = edges("a-b a-c b-c");
const TABLE = { source: "id,w\na,3\nb,4\n" };

/** The input, its options, the options of a way out with the user's own choices, and the graph that they must give. */
test.each<[Source, ReadOptions, Record<string, unknown>, object]>([
  ["a b c\nb c\nc\n", {}, { format: "adjlist" }, TRIANGLE],
  ["a b c\nb c\n", { name: "g.edges" }, { format: "adjlist" }, TRIANGLE],
  ["1 2 3\n2 3\n3\n", {}, { format: "adjlist" }, edges("1-2 1-3 2-3")],
  ["a b c\nb a c\nc a b\n", { name: "g.edges" }, { format: "adjlist" }, TRIANGLE],
  ["1 2 4\n2 1 3\n3 2 4\n4 1 3\n", {}, { format: "adjlist" }, edges("1-2 1-4 2-3 4-3")],
  ["a binds b\na binds c\nb binds c\n", {}, { format: "sif" }, TRIANGLE],
  ["a binds b\na binds c\nb binds c\n", { format: "edges" }, { format: "sif" }, TRIANGLE],
  ["a b red\na c green\nb c blue\n", {}, { format: "edges" }, TRIANGLE],
  ["a b\na c\nb c\n", { name: "notes.md" }, { format: "edges" }, TRIANGLE],
  ["a b\na c\nb c\n", { name: "g.sif" }, { format: "edges" }, TRIANGLE],
  ["1 2\n", { name: "g.col" }, { format: "edges" }, edges("1-2")],
  ["0 1 1\n1 0 1\n1 1 0\n", {}, { format: "matrix" }, edges("0-1 0-2 1-2")],
  ["0 1 1 1\n0 0 1 0\n0 0 0 0\n0 0 0 0\n", {}, { undirected: true }, edges("0-1 0-2 0-3 1-2")],
  ['{"a":["b","c"],"b":["c"],"c":[]}', {}, { undirected: true }, TRIANGLE],
  ["a b\nb a\nb c\n", {}, { directed: true }, edges("a>b b>a b>c")],
  ["3 4\n2 3\n1 3\n", {}, { format: "metis" }, edges("1>2 1>3 2>1 2>3")],
  ["a b\n", { format: "xlsx" }, { format: false }, edges("a-b")],
  ["a b\n", { period: 3 }, { period: false }, edges("a-b")],
  ["a b\n", { weight: "w" }, { vertices: TABLE }, { weights: [3, 4] }],
  ["a b\n", { terminal: "t" }, { terminal: false, terminals: ["b"] }, { terminals: ["b"] }],
  ["a b\n", { remove: "edges" }, { directed: true }, edges("a>b")],
  ["a b\n", { remove: "edges" }, { remove: false }, edges("a-b")],
  ["a -> b\n", { remove: "edges", undirected: true }, { undirected: false }, edges("a>b")],
  ["a/x b/y\n", { folders: 1 }, { directed: true }, edges("a>b")],
  ["a -> b\n", { folders: 1 }, { folders: false }, edges("a>b")],
  ["s/a/x -> s/b/y\n", { folders: 1 }, { folders: 2 }, edges("s/a>s/b")],
  ["a -> b\nb -> a\n", { multigraph: true }, { directed: false, undirected: true }, edges("a-b b-a")],
  ["a -> b\na -> b\n", { multigraph: true }, { multigraph: false }, { edgeWeights: [2] }],
  ["a -> b 3\n", {}, { remove: "edges" }, { edgeWeights: [3], notices: "" }],
  ["strict graph { a -- b -- a }", { multigraph: true }, { multigraph: false }, edges("a-b")],
  ["graph { a [weigth=3] }", {}, { weight: "weigth" }, { weights: [3] }],
  ["graph { a [cost=3] }", {}, { weight: "cost" }, { weights: [3] }],
  ["graph { a [isTerminal=1]; b }", {}, { terminal: "isTerminal" }, { terminals: ["a"] }],
  ["digraph { a -> b [value=3] }", { remove: "edges" }, { weight: "value" }, { edgeWeights: [3] }],
  ["graph { a }", { weight: "cost" }, { weight: false }, { weights: [1] }],
  ["graph { a [n=x]; b [n=x] }", { id: "n" }, { id: false }, { ids: ["a", "b"] }],
  ["p max 2 1\nn 1 s\na 1 2\n", {}, { terminals: [1] }, { terminals: [1] }],
  ['{"links":[{"from":"a","to":"b"}]}', {}, { source: "from", target: "to" }, edges("a-b")],
  ['{"links":[["a","b"]],"graph":{"terminals":["b"]}}', {}, { terminals: ["b"] }, { terminals: ["b"] }],
  [Buffer.from("\xc4\xe0 b\n", "latin1"), {}, { encoding: "windows-1251" }, edges("Да-b")],
])("case %#: %j with %j is mended by %j", async (source, options, chosen, graph) => {
  const fits = ({ options: proposed }: WayOut) =>
    Object.keys(proposed).length === Object.keys(chosen).length &&
    Object.entries(proposed).every(([name, value]) => (value === null ? name in chosen : chosen[name] === value));
  expect((await waysOutOf(source, options)).some(fits)).toBe(true);
  const changes = Object.fromEntries(
    Object.entries(chosen).map(([name, value]) => [name, value === false ? undefined : value]),
  );
  expect(outline((await read(source, { ...options, ...changes })).problem as never)).toMatchObject(graph);
});

test("names options or flags, as asked", async () => {
  await expect(read("a b\n", { remove: "edges" })).rejects.toThrow(/Pass the option directed: true/);
  await expect(read("a b\n", { remove: "edges", wording: "flags" })).rejects.toThrow(/Pass --directed/);
  expect((await read("a -> b 3\n", { wording: "flags" })).problem.notices).toEqual([
    expect.stringMatching(/--remove edges/),
  ]);
});
