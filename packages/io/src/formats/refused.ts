// Formats that are known, and not read. Most would pass for an edge list or a table, and give an answer that means nothing.
import { dataLines, xmlRootOf } from "../syntax/preamble.js";
import { FENCE } from "./csv/markdown.js";
import { type Claim, type Claimant, declared, type Head } from "./descriptor.js";

export interface Refused extends Claimant {
  /** How to get the data into a format that is read. */
  readonly advice: string;
}

function patterned(isSo: boolean, why: string): Claim | undefined {
  return isSo ? { evidence: "pattern", why } : undefined;
}

/** Numbered nodes, a line with only "#", then edges between those numbers. */
function tgfClaim({ lines }: Head): Claim | undefined {
  const rows = lines.map((line) => line.trim().split(/\s+/)).filter(([first]) => first !== "");
  const at = rows.findIndex((row) => row.join("") === "#");
  const nodes = new Set(rows.slice(0, at).map(([id]) => id));
  const edges = rows.slice(at + 1);
  const hasLabels = rows.slice(0, at).some((row) => row.length !== 2 || !nodes.has(row[1]));
  const fits =
    at > 1 &&
    nodes.size === at &&
    !nodes.has("#") &&
    edges.length > 0 &&
    edges.every(([u, v]) => nodes.has(u) && nodes.has(v));
  return patterned(fits && hasLabels, 'a line "#" parts its nodes from its edges');
}

/** "# vertex", then a neighbour and perhaps a weight on each line. */
function lglClaim({ lines }: Head): Claim | undefined {
  const rows = lines.map((line) => line.trim()).filter((line) => line !== "");
  const heads = rows.filter((row) => /^# \S+$/.test(row));
  const rest = rows.filter((row) => !row.startsWith("#")).map((row) => row.split(/\s+/));
  const names = new Set(rest.map(([name]) => name));
  const isLinked = heads.some((row) => names.has(row.slice(2)));
  const fits = rest.every((row) => row.length === 1 || (row.length === 2 && !Number.isNaN(Number(row[1]))));
  const isOwn = rest.some((row) => row.length === 1 || /\./.test(row[1]) || Number.isNaN(Number(row[0])));
  return patterned(
    heads.length > 1 && heads[0] === rows[0] && isLinked && fits && isOwn,
    'lines of "# name" open its lists of neighbours',
  );
}

/** Family, person, father, mother, sex and trait, in which the parents are 0 or other persons. */
function pedigreeClaim({ lines }: Head): Claim | undefined {
  const rows = dataLines(lines).map((line) => line.split(/\s+/, 7));
  const persons = new Set(rows.map(([family, person]) => `${family} ${person}`));
  const isChild = ([family, , father, mother]: string[]) =>
    father !== mother && persons.has(`${family} ${father}`) && persons.has(`${family} ${mother}`);
  const isFounder = (row: string[]) => row[2] === "0" && row[3] === "0";
  const fits = rows.every((row) => row.length >= 6 && /^[012]$/.test(row[4]) && (isFounder(row) || isChild(row)));
  return patterned(
    fits && persons.size === rows.length && rows.some(isFounder) && rows.some(isChild),
    "its lines name persons and their parents",
  );
}

/** Only near the top, since a cell of a table may hold a fence. A table with a known header is read between fences. */
function fenceClaim({ lines, named }: Head): Claim | undefined {
  const at = lines.findIndex((line) => FENCE.test(line));
  const above = lines.slice(0, Math.max(at, 0)).filter((line) => line.trim() !== "");
  const isFenced = at >= 0 && above.length <= 3 && !above.some((line) => line.includes('"'));
  return isFenced
    ? { evidence: named && named !== "csv" ? "certain" : "values", why: `line ${at + 1} is a Markdown fence` }
    : undefined;
}

export const REFUSED: readonly Refused[] = [
  {
    title: "in the Trivial Graph Format (TGF)",
    endings: ["tgf"],
    claim: tgfClaim,
    advice: 'Save it as GraphML, or keep only the lines below the "#", which are an edge list.',
  },
  {
    title: "in the format of the Large Graph Layout (LGL)",
    endings: ["lgl"],
    claim: lglClaim,
    advice: "Save it as NCOL or GraphML, which igraph can write.",
  },
  {
    title: "a file of variants (VCF)",
    endings: [],
    claim: ({ text }) => declared(/^##fileformat=VCF|^#CHROM\tPOS\tID\tREF/.test(text), "it has the header of one"),
    advice: "Turn the variants into intervals in BED, for example with bcftools query.",
  },
  {
    title: "a file of variants (VCF) or of contacts",
    endings: ["vcf"],
    endingEvidence: "loose ending",
    advice: "Turn variants into intervals in BED, for example with bcftools query.",
  },
  {
    title: "a pedigree (PED)",
    endings: ["ped", "fam"],
    claim: pedigreeClaim,
    advice:
      "To break its loops, write an edge list that joins each parent and each child to a vertex for their mating.",
  },
  {
    title: "in the DL language of UCINET",
    endings: ["dl"],
    claim: ({ text }) => declared(/^dl[\s,]+(?:n|nr|nc|nm)\s*(?:=|\s)\s*\d/i.test(text), 'it opens with "DL N="'),
    advice: "Export it as a Pajek network, or keep only the matrix or the edges below its header.",
  },
  {
    title: "a diagram in Mermaid or PlantUML",
    endings: ["mmd", "puml"],
    claim: ({ text }) =>
      declared(
        /^(?:(?:graph|flowchart) (?:T[BD]|BT|LR|RL);?[ \t]*[\r\n](?!\s*\{)(?=[^\r\n]*-[->])|@startuml)/.test(text),
        "it opens as one",
      ),
    advice: 'Keep only its arrows, one to a line, as in "a --> b".',
  },
  {
    title: "a list of pairs of features (BEDPE)",
    endings: ["bedpe"],
    endingEvidence: "declaration",
    advice: "Turn each pair into one feature, or into two.",
  },
  {
    title: "a hypergraph",
    endings: ["hgr"],
    endingEvidence: "options",
    advice: "Write an edge list that joins a vertex for each set to its members.",
  },
  {
    title: "text in Markdown",
    endings: [],
    claim: fenceClaim,
    advice: "Keep only the lines between the fences.",
  },
  {
    title: "a web page, or XML of another kind",
    endings: [],
    claim: ({ text }) =>
      declared(
        /^(?!graphml$|gexf$)./.test(xmlRootOf(text) ?? "") && /^<[?!]|<\//.test(text),
        "its root element is not that of GraphML or GEXF",
      ),
    advice: "If it was downloaded, fetch the raw file and not the page that shows it.",
  },
  {
    title: "prose or code",
    endings: "md markdown rst tex rtf html htm eml py js ts r sh yaml yml toml ini".split(" "),
    endingEvidence: "options",
    advice: "If it holds data after all, name the format.",
  },
];
