import { InputError, LimitError, type Problem } from "@sfvs/core";
import { seededRandom } from "@sfvs/core/toolkit";
import { expect, test } from "vitest";
import { inChunks } from "../../test/support.js";
import { open, read } from "../open.js";
import type { Format } from "../types.js";

const SAMPLES: [Format, string][] = [
  ["json", '{"vertices":[{"id":"a","weight":2,"terminal":true},{"id":1}],"edges":[["a",1]]}'],
  ["json", '{"model":"circular-arc","period":9,"vertices":[{"start":1,"end":0.5,"group":"g"}]}'],
  ["json", '{"nodes":[{"id":[1],"weight":2},{"id":"b"}],"links":[{"source":[1],"target":{"id":"b"}}]}'],
  ["jsonl", '{"options":{"multi":true},"nodes":[{"key":"a","attributes":{"fixed":1}}],"edges":[["a","a"]]}'],
  ["edges", '# c\na b 1\n"c\\n d" e {}\na -- e\n'],
  ["edges", "a,b\nb,c # x\n"],
  ["matrix", ",a,b\na,0,2\nb,1,0\n"],
  ["adjlist", "a b c\nb: c\n"],
  ["sif", "a pp b c\nd\n"],
  ["graph6", "IheA@GUAo"],
  ["sparse6", ":Fa@x^"],
  ["metis", "3 2 11\n5 2 1\n6 1 1 3 1\n7 2 1\n"],
  ["dimacs", "c x\np edge 3 2\nn 1 4\ne 1 2\ne 2 3\n"],
  ["mtx", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1.5\n2 1 1\n"],
  ["mtx", "%%MatrixMarket matrix array real symmetric\n2 2\n1\n1\n0\n"],
  ["pajek", '*Vertices 2\n1 "a" 0 0 box weight 2\n*Edgeslist\n1 2\n*Matrix\n0 1\n1 0\n*Vector fixed\n1\n0\n'],
  ["gml", 'graph [ node [ id 1 label "&#97;" weight 2 ] node [ id 2 ] edge [ source 1 target 2 ] ]'],
  ["dot", 'graph g { node [weight=2] a:p -- subgraph s { "b" + "c", <d> } /* e */ f=g }'],
  [
    "graphml",
    `<graphml><key id="w" attr.name="weight"><default>2</default></key><graph><node id="a"><data key="w">3</data>
    </node><edge source="a" target="a"/></graph></graphml>`,
  ],
  [
    "gexf",
    `<gexf><graph><attributes><attribute id="0" title="weight"/></attributes><nodes><node id="a"><attvalues>
    <attvalue for="0" value="2"/></attvalues></node></nodes><edges><edge source="a" target="a"/></edges></graph></gexf>`,
  ],
];

const SPLINTERS = [...'\n\r\t "\\{}[]<>,;:-=#%*&~0\ud800é', "null", "1e999", "99999999999999999999", "__proto__"];

function mutated(text: string, random: () => number): string {
  const below = (bound: number) => Math.floor(random() * bound);
  const at = below(text.length + 1);
  const from = below(text.length);
  const inserted = [SPLINTERS[below(SPLINTERS.length)], text.slice(from, from + below(20)), ""][below(3)];
  return text.slice(0, at) + inserted + (below(12) === 0 ? "" : text.slice(at + below(3)));
}

function expectSound(problem: Problem): void {
  const n = problem.ids.length;
  const lengths = [problem.weight.length, problem.terminal.length, problem.fixed.length];
  const isSound =
    lengths.every((length) => length === n) &&
    (n > 100 || new Set(Array.from(problem.ids, String)).size === n) &&
    problem.weight.every(Number.isFinite) &&
    (problem.kind !== "graph" || problem.edges.every((v) => v >= 0 && v < n));
  expect(isSound).toBe(true);
}

async function outcome(format: Format, text: string, pieceLength: number): Promise<Problem | string> {
  try {
    return (await read(inChunks(new TextEncoder().encode(text), pieceLength), { format, undirected: true })).problem;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw new Error(`Reading ${JSON.stringify(text)} crashed.`, { cause: error });
  }
}

test.each(SAMPLES)(
  "damaged %s ends in a sound problem or an input error, however it is cut",
  async (format, sample) => {
    expect(await outcome(format, sample, 1)).toHaveProperty("ids");
    const random = seededRandom(sample.length);
    for (let run = 0; run < 400; run++) {
      let text = sample;
      for (let changes = 1 + (run % 3); changes > 0; changes--) text = mutated(text, random);
      await open(text).catch((error) => expect(error).toBeInstanceOf(InputError));
      const whole = await outcome(format, text, 4 * text.length + 1);
      if (typeof whole !== "string") expectSound(whole);
      if (run % 8 === 0) expect(await outcome(format, text, 3)).toEqual(whole);
    }
  },
);

test("an empty file is no graph in any format", async () => {
  for (const [format] of SAMPLES) expect(await outcome(format, " \n", 1)).toBe("The input is empty.");
});

test("a JSON document is refused as soon as its bytes pass the limit", async () => {
  const piece = new Uint8Array(50_000_000).fill(91);
  let taken = 0;
  async function* endless() {
    for (; ; taken++) yield piece;
  }
  await expect(read(endless(), { format: "json" })).rejects.toThrow(LimitError);
  expect(taken).toBe(8);
});
