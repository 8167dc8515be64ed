import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { atLine } from "../../graph/errors.js";
import type { Content } from "../../source/content.js";
import { forEachLine } from "../../source/lines.js";
import { Columns } from "../../table/columns.js";
import { HEAD_ROWS } from "../../table/header.js";
import { type RowVisitor, type Table, widthOf } from "../../table/table.js";
import { textCopier } from "../../table/text-copier.js";

const NAMES = "chrom start end name score strand thickStart thickEnd itemRgb blockCount blockSizes blockStarts".split(
  " ",
);
const UCSC_NAMES = ["chrom", "chromStart", "chromEnd"];
const SETTING = /^\s*(track\s+\w+=|browser\s+[a-z])/;
const NOT_A_FEATURE = /^\s*(#|(track|browser)(\s|$))/;
const HEADER = /^\s*(?:#\s*)?(chr|chrom|chromosome|seqnames?|contig)\s+\w*start\s+\w*(end|stop)(\s|$)/i;
const INTEGER = /^\d+$/;

/** Fields end at tabs, so that a name may hold spaces; a line with fewer than three that way splits at any blank. */
function fieldsOf(line: string): string[] {
  const fields = line.split("\t", 1000);
  if (fields.length < 3) return line.trim().split(/\s+/, 1000);
  for (let i = 0; i < fields.length; i++) fields[i] = fields[i].trim();
  return fields;
}

/** The lines of `head`, without a last one that may be cut off. */
function linesOf(head: string): string[] {
  const lines = head.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  return lines.length > HEAD_ROWS / 10 ? lines.slice(0, -1) : lines;
}

function isFeature(line: string): boolean {
  return !NOT_A_FEATURE.test(line) && !HEADER.test(line);
}

/**
 * How strongly a text claims to be BED: by a track line or BED's own header, by chromosome names, or only by its shape.
 * Three plain numbers to a line are no claim, since they may be weighted edges.
 */
export function bedClaim(head: string): "declared" | "named" | "shaped" | undefined {
  const lines = linesOf(head);
  const features = lines.filter(isFeature).slice(0, HEAD_ROWS);
  const rows = features.map(fieldsOf);
  const fit = rows.filter(([, start, end]) => INTEGER.test(start) && INTEGER.test(end));
  if (2 * fit.length < rows.length) return undefined;
  if (lines.some((line) => SETTING.test(line) || (HEADER.test(line) && /^\s*#|chromStart/.test(line))))
    return "declared";
  if (rows.length === 0 || fit[0] !== rows[0]) return undefined;
  if (rows.every(([chrom]) => /^chr./i.test(chrom))) return "named";
  if (!features[0].includes("\t") || fit.filter(([, start, end]) => Number(start) <= Number(end)).length < rows.length)
    return undefined;
  const chroms = [...new Set(rows.map(([chrom]) => chrom))];
  const fewNames = 2 * chroms.length <= rows.length && chroms.some((chrom) => !INTEGER.test(chrom));
  return fewNames || rows.every((row) => /^[+.-]$/.test(row[5])) ? "shaped" : undefined;
}

/** BED as a table. Its columns have their standard names, their numbers from 1, and any names from a header line. */
export function bedTable(content: Content, head: string): Table {
  const lines = linesOf(head);
  const width = lines.filter(isFeature).reduce((most, line) => Math.max(most, widthOf(fieldsOf(line))), 0);
  const numbers = Array.from({ length: width === 0 ? NAMES.length : Math.max(width, 3) }, (_, i) => String(i + 1));
  const header = fieldsOf(lines.find((line) => HEADER.test(line))?.replace(/^\s*#/, "") ?? "");
  const names = numbers.map((number, i) => NAMES[i] ?? header[i] ?? number);
  const framing = new Set<number>();

  function scan(visit: RowVisitor): Promise<void> {
    return forEachLine(content.text, (text, line) => {
      if (!isFeature(text)) return void framing.add(line);
      const fields = fieldsOf(text);
      const filled = widthOf(fields);
      if (filled === 0) return;
      if (fields.length < 3 || fields[0] === "") {
        throw new InputError(`A BED line begins with a chromosome, a start and an end, but this is ${quote(text)}.`, {
          line,
          hint: "If the file is a table with a header, pass --format csv.",
        });
      }
      try {
        visit(fields, line);
      } catch (error) {
        throw atLine(error, line);
      }
    });
  }

  return {
    format: "bed",
    columns: new Columns(names, undefined, [UCSC_NAMES, header, numbers]),
    prefersPoint: true,
    how: [],
    notices: [],
    scan,
    copier: () => textCopier(content, (line) => framing.has(line)),
  };
}
