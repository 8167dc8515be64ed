import { INTERVAL_ROWS_OPTIONS } from "../../options.js";
import { HEAD_ROWS } from "../../table/header.js";
import type { Claim, Head } from "../descriptor.js";
import { type TableDescriptor, tableFormat } from "../table-format.js";
import { fieldsOf, HEADER, isFeature } from "./lines.js";

const SETTING = /^\s*(track\s+\w+=|browser\s+[a-z])/;
const INTEGER = /^\d+$/;
/** The names that the chromosomes of most genomes have without a prefix. */
const BARE_CHROMOSOME = /^([12]?\d|[XYZW]|MT?)$/;

export const bed: TableDescriptor<"bed"> = tableFormat({
  name: "bed",
  title: "BED",
  endings: [
    "bed",
    ...[3, 4, 5, 6, 8, 9, 12].map((count) => `bed${count}`),
    "bedgraph",
    "bdg",
    "bg",
    "narrowpeak",
    "broadpeak",
    "gappedpeak",
  ],
  options: [...INTERVAL_ROWS_OPTIONS, "decimal"],
  claim,
  table: async (content, _, options) => (await import("./reader.js")).bedTable(content, options),
});

/** By a track line or BED's own header, by chromosome names, or only by its shape. */
function claim({ lines, ending, named, options }: Head): Claim | undefined {
  if (/^bed\d+$/.test(ending)) return { evidence: "ending", why: `its name ends in .${ending}` };
  if (options.delimiter !== undefined || options.noHeader || named === "edges") return undefined;
  const features = lines.filter((line) => line.trim() !== "" && isFeature(line)).slice(0, HEAD_ROWS);
  const rows = features.map(fieldsOf);
  const fit = rows.filter(([, start, end]) => INTEGER.test(start) && INTEGER.test(end));
  if (2 * fit.length < rows.length) return undefined;
  if (lines.some((line) => SETTING.test(line) || (HEADER.test(line) && /^\s*#|chromStart/.test(line)))) {
    return { evidence: "declaration", why: "it has a track line or the header of BED" };
  }
  if (rows.length === 0 || fit[0] !== rows[0]) return undefined;
  if (rows.every(([chrom]) => /^chr./i.test(chrom)))
    return { evidence: "values", why: "its lines are a chromosome and two positions" };
  const rise = fit.filter(([, start, end]) => Number(start) <= Number(end)).length === rows.length;
  if (!features[0].includes("\t") || !rise || !hasSequences(rows)) return undefined;
  return { evidence: "pattern", why: "its lines are a sequence and two rising positions" };
}

/** Three plain numbers to a line may be weighted edges, unless the first are few and small and the others far larger. */
function hasSequences(rows: readonly string[][]): boolean {
  const chroms = [...new Set(rows.map(([chrom]) => chrom))];
  if (rows.every((row) => /^[+.-]$/.test(row[5]))) return true;
  if (2 * chroms.length > rows.length) return false;
  const areFar = rows.every(
    ([chrom, start, end]) => BARE_CHROMOSOME.test(chrom) && Number(start) >= 1000 && Number(end) < 2 * Number(start),
  );
  return chroms.some((chrom) => !INTEGER.test(chrom)) || (areFar && rows.length >= 10);
}
