import { expect, test } from "vitest";
import { open } from "./open.js";

async function formatOf(text: string, name: string) {
  return (await open(text, { name }).catch(() => undefined))?.format;
}

test.each([
  ['{"edges": []}\n', "json"],
  ['{\n"edges": []}', "json"],
  ['{"edges": []}\n{"ed', "jsonl"],
  ["DQc\n", "graph6"],
  ["{".padEnd(296, "?"), "graph6"],
  ["~?~~".padEnd(5000, "?"), "graph6"],
  [">>sparse6<<:Fa@x^", "sparse6"],
  [":Fa@x^\r\n", "sparse6"],
  ['<?xml version="1.0"?>\n<!-- <gexf> -->\n<graphml>', "graphml"],
  ['<gexf version="1.3">', "gexf"],
  ['Creator "x"\ngraph\n[', "gml"],
  ["graph [ node", "gml"],
  ['/* a */ // b\nstrict digraph "g" {', "dot"],
  ["graph{", "dot"],
  ["c a b c\np edge 2 1\ne 1 2\n", "dimacs"],
  ["%%MatrixMarket matrix", "mtx"],
  ["% c\n*Vertices 2", "pajek"],
  ["3 2\n2\n1 3\n2\n", "metis"],
  ["# c\n1 2\n2 3\n", "edges"],
  ["c d\np q\n", "edges"],
  ["a b {'weight': 1}\n", "edges"],
  ["a\tb\t0.5\nb\tc\t2\n", "edges"],
  ["New York\tBoston\nBoston\tSanta Fe\n", "edges"],
  ["a b\nb c\nd\n", "edges"],
  ["1 2 0.5 1700000000\n", "edges"],
  ["begin finish\n09:00 10:00\n", undefined],
  ["Day\nid,start,end\n", "csv"],
  ["id,start,end\na,1,2\n", "csv"],
  ["id\tstart\tend\na\t1\t2\n", "csv"],
  ["from\tuntil\n1\t2\n", "csv"],
  ["chr1\t5\t9\nchr1\t7\t12\n", "bed"],
  ["Bookings\n", undefined],
  ["<html>", undefined],
  ["", undefined],
])("takes %j as %s", async (head, format) => {
  expect(await formatOf(head, "data.txt")).toBe(format);
});

test.each([
  ["x.GraphML.gz", "graphml"],
  ["dir.gml/x.gv", "dot"],
  ["x.col", "dimacs"],
  ["x.ndjson", "jsonl"],
  ["x.graph", "edges"],
  ["x.csv", "csv"],
])("takes the name %s as %s", async (name, format) => {
  expect(await formatOf("1 2\n", name)).toBe(format);
});

test.each([
  ["501 pp 502\n502 pd 503\n", "sif"],
  ["u1 film 5\nu2 film 3\nu3 film 4\nu3 book 4\n", "edges"],
  ["#x.py\n# GMT Thu Jan  1 00:00:00 2026\n# \n0 1 2\n1 2\n2\n", "adjlist"],
  ["gene1 gene2 score\nTP53 MDM2 900\n", "edges"],
  ["1 2 5 100\n2 3 7 101\n3 4 1 102\n4 1 2 103\n", "edges"],
  ["0 1 1\n1 0 1\n1 1 0\n", "edges"],
  ["1 2\n2 3\n3 1\n#\n1 3\n", "edges"],
  ["# one\n1 2\n# two\n2 3\n", "edges"],
  ["<http://a> <http://b>\n", "edges"],
])("tells %j from its neighbours, as %s", async (text, format) => {
  expect(await formatOf(text, "data.txt")).toBe(format);
});

test.each([
  ["1 north\n2 south\n#\n1 2\n", "g.txt", /TGF/],
  ["1 2\n", "g.tgf", /TGF/],
  ["# a\nb 0.5\nc 2\n# b\nc 1\n", "g.txt", /LGL/],
  ["##fileformat=VCFv4.2\n#CHROM\tPOS\tID\n1\t100\t.\n", "calls.tsv", /VCF/],
  ["1 1 0 0 1 1\n1 2 0 0 2 1\n1 3 1 2 1 2\n", "family.txt", /pedigree/],
  ["DL N=2\nFORMAT = FULLMATRIX\nDATA:\n0 1\n1 0\n", "g.dat", /UCINET/],
  ["Here it is:\n\n```text\na b\n```\n", "g.txt", /line 3 is a Markdown fence/],
  ['```json\n{"edges":[]}\n```\n', "g.json", /line 1 is a Markdown fence/],
  ["```\n0 1\n1 2\n```\n", "g.edges", /Markdown fence/],
  ["<!DOCTYPE html>\n<html>\n<p>a b\n", "g", /web page/],
  ["Dear team\nplease read\n", "note.md", /prose/],
  ["Dear all\nplease find it attached here\n", "g.txt", /cannot be told/],
])("refuses %j in %s by name", async (text, name, message) => {
  await expect(open(text, { name })).rejects.toThrow(message);
});
