import { INTERVAL_ROWS_OPTIONS } from "../../options.js";
import type { Claim, Head } from "../descriptor.js";
import { type TableDescriptor, tableFormat } from "../table-format.js";

/** Sequence, source, type, start, end, score, strand and phase. */
const FEATURE = /^[^\t]+\t[^\t]*\t[^\t]+\t\d+\t\d+\t[^\t]*\t[-+.?]\t[012.](\t|\s*$)/;

export const gff: TableDescriptor<"gff"> = tableFormat({
  name: "gff",
  title: "GFF or GTF",
  endings: ["gff", "gff3", "gff2", "gtf"],
  options: INTERVAL_ROWS_OPTIONS,
  claim,
  table: async (content, _, options) => (await import("./reader.js")).gffTable(content, options),
});

function claim({ text, lines }: Head): Claim | undefined {
  if (/^##\s*g[ft]f-version\s/.test(text))
    return { evidence: "certain", why: "its first line names the version of GFF" };
  const features = lines.filter((line) => !/^\s*(#|$|(track|browser)\s)/.test(line)).slice(0, 20);
  if (features.length === 0 || !features.every((line) => FEATURE.test(line))) return undefined;
  // A track line does not make it BED.
  return { evidence: "certain", why: "its lines have the nine fields of GFF" };
}
