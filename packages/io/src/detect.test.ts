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
