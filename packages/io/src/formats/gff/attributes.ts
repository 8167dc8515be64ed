// The ninth field. The parsers on npm hold a file's features in memory as objects, and give no lines back.

/** How attributes are written: `key=value` as in GFF3, or `key "value"` as in GTF and GFF2. */
export type Style = "gff3" | "gtf";

const GTF_ATTRIBUTE = /([^\s;"#]+)((?:"[^"]*"?|[^;"#]+)*)|#.*/g;

export function styleOf(field: string): Style | undefined {
  return /^[^;"]*?=/.test(field) ? "gff3" : /^\S+\s+\S/.test(field) ? "gtf" : undefined;
}

/** Visits each attribute, in order. A key may come several times. */
export function forEachAttribute(field: string, visit: (key: string, value: string) => void): void {
  const style = styleOf(field);
  if (style === "gtf") {
    for (const [, key, value] of field.matchAll(GTF_ATTRIBUTE))
      if (key) visit(key, value.trim().replace(/^"([^"]*)"$/, "$1"));
  } else if (style === "gff3") {
    for (const part of field.split(";")) {
      const at = part.indexOf("=");
      if (at > 0) visit(unescaped(part.slice(0, at).trim()), unescaped(part.slice(at + 1).trim()));
    }
  }
}

/** A percent sign that begins no escape stands for itself, as many files have it. */
function unescaped(text: string): string {
  if (!text.includes("%")) return text;
  const bytesOf = (run: string): Uint8Array =>
    Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
  return text.replace(/(%[\da-f]{2})+/gi, (run) => new TextDecoder().decode(bytesOf(run)));
}

/** `field` with one more attribute. GFF3 has no empty values, so there an empty one is left out. */
export function withAttribute(field: string, style: Style, key: string, value: string): string {
  const own = field.trim() === "." ? "" : field.trim();
  if (style === "gff3") {
    const escaped = (text: string): string => text.replace(/[%;=&,\p{Cc}]/gu, encodeURIComponent);
    return value === "" ? field : `${own.replace(/([^;])$/, "$1;")}${escaped(key)}=${escaped(value)}`;
  }
  // GTF has no escapes, and may end in a comment.
  const [before] = /^(?:"[^"]*"|[^"#])*/.exec(own) as RegExpExecArray;
  const added = `${key.replace(/[^\p{L}\p{N}_.]/gu, "_")} "${value.replaceAll('"', "'").replace(/[;\p{Cc}]/gu, " ")}";`;
  return [before.trimEnd().replace(/([^;])$/, "$1;"), added, own.slice(before.length)].filter(Boolean).join(" ");
}
