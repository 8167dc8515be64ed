import { expect, test } from "vitest";
import { plainProblem, refusal } from "../../../test/support.js";
import { kept } from "../../../test/tables.js";
import { columnsOf } from "../../open.js";

const feature = (seqid: string, type: string, start: number, end: number, attributes: string) =>
  `${[seqid, "src", type, start, end, ".", "+", ".", attributes].join("\t")}\n`;
const GFF3 = [
  "##gff-version 3\n",
  feature("1", "gene", 1, 10, "ID=a%3Bb;Note=50% sure"),
  feature("1", "CDS", 2, 4, "ID=c;Parent=x,y"),
  feature("1", "CDS", 6, 9, "ID=c;Parent=x;"),
  feature("2", "gene", 10, 13, "."),
  "##FASTA\n>1\nACGT\n",
];
const GTF = [
  "#!genome-build 1\n",
  feature("1", "gene", 1, 10, 'gene_id "a;#b"; tag "basic"; tag "CCDS"; level 2; # a note'),
  feature("1", "gene", 5, 7, 'gene_id "c"; tag "other"; level 3'),
];

test("features are closed, count both ends, keep to their sequence, and go by number", async () => {
  expect(
    await plainProblem(GFF3.join(""), { weight: "length", terminal: "Parent=y", fixed: "Parent!=x" }),
  ).toMatchObject({
    ids: [1, 2, 3, 4],
    endpoints: "closed",
    weight: [10, 3, 4, 4],
    groups: { of: [0, 0, 0, 1] },
    terminal: [0, 1, 0, 0],
    fixed: [1, 0, 0, 1],
  });
});

test("attributes are columns, in both styles", async () => {
  expect(await plainProblem(GFF3.join(""), { where: "feature=gene", id: "ID", fixed: "note=50% sure" })).toMatchObject({
    ids: ["a;b", 4],
    fixed: [1, 0],
  });
  expect(await plainProblem(GTF.join(""), { id: "gene_id", weight: "level", terminal: "tag=ccds" })).toMatchObject({
    ids: ["a;#b", "c"],
    weight: [2, 3],
    terminal: [1, 0],
  });
  expect((await columnsOf(GTF.join("")))?.slice(7)).toEqual(["phase", "gene_id", "tag", "level"]);
});

test("finds an attribute that first comes late in the file", async () => {
  const text = feature("1", "gene", 1, 2, "ID=a").repeat(5000) + feature("1", "gene", 3, 4, "Is_Rare=yes");
  expect(await plainProblem(text, { where: "is_rare" })).toMatchObject({ ids: [5001] });
});

test("gives back its own lines, with an added attribute that breaks nothing", async () => {
  expect(String(await kept(GFF3.join(""), { where: "type=gene" }, [0, 1]))).toBe(GFF3[0] + GFF3[4] + GFF3[5]);
  const cells = ['a;b="c"\n', 2];
  expect(String(await kept(GFF3.join(""), { where: "type=gene" }, [1, 1], cells))).toBe(
    GFF3[0] + GFF3[1].replace("sure", 'sure;lane=a%3Bb%3D"c"%0A') + GFF3[4].replace(/\.\n/, "lane=2\n") + GFF3[5],
  );
  expect(String(await kept(GTF.join(""), {}, [1, 1], cells))).toBe(
    GTF[0] + GTF[1].replace("# a", "lane \"a b='c' \"; # a") + GTF[2].replace("level 3", 'level 3; lane "2";'),
  );
});

test("refuses a line with too few fields, and a score that is missing", async () => {
  expect(await refusal(`${GFF3[0]}1 src gene 1 10\n`)).toMatch(/line 2: .*nine fields/);
  expect(await refusal(GFF3.join(""), { weight: "score" })).toMatch(/line 2: "." in "score"/);
});
