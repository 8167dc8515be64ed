const NOT_A_FEATURE = /^\s*(#|(track|browser)(\s|$))/;
export const HEADER = /^\s*(?:#\s*)?(chr|chrom|chromosome|seqnames?|contig)\s+\w*start\s+\w*(end|stop)(\s|$)/i;

/** Fields end at tabs, so that a name may hold spaces; a line with fewer than three that way splits at any blank. */
export function fieldsOf(line: string): string[] {
  const fields = line.split("\t", 1000);
  return fields.length < 3 ? line.trim().split(/\s+/, 1000) : fields.map((field) => field.trim());
}

export function isFeature(line: string): boolean {
  return !NOT_A_FEATURE.test(line) && !HEADER.test(line);
}
