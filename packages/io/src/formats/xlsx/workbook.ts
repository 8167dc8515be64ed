import { InputError } from "@sfvs/core";
import { Archive, type Attributes, type XmlVisitor } from "./archive.js";
import { builtInDisplay, type Display, displayOf } from "./dates.js";

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

/** What the sheets of an .xlsx file share (ECMA-376, SpreadsheetML). */
export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly from1904: boolean;
  /** It asks to be calculated when it is opened, so the saved values of its formulas may be placeholders. */
  readonly awaitsCalculation: boolean;
  readonly strings: readonly string[];
  readonly stylesPath: string | undefined;
  /** By style number. */
  readonly displays: readonly Display[];
}

interface Link {
  readonly id: string | undefined;
  readonly type: string | undefined;
  readonly path: string;
}

/** @throws InputError if the bytes are no workbook, or a damaged one. */
export function openWorkbook(bytes: Uint8Array): Workbook {
  const archive = new Archive(bytes);
  const main = linksOf(archive, "").find(({ type }) => type === "officeDocument")?.path;
  if (main === undefined || !/workbook[^/]*\.xml$/i.test(main)) {
    throw new InputError("The input is a zip archive, but not an .xlsx workbook.", {
      hint: "Unpack it, or if it is another kind of spreadsheet, save it as .xlsx or CSV.",
    });
  }
  const links = linksOf(archive, main);
  const pathOf = (type: string): string | undefined =>
    links.find((link) => link.type === type && archive.has(link.path))?.path;
  const paths = new Map(links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const sheets: Sheet[] = [];
  let from1904 = false;
  let awaitsCalculation = false;
  archive.parse(main, {
    open(name, attributes) {
      if (name === "workbookPr") from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      if (name === "calcPr") awaitsCalculation ||= /^(1|true)$/.test(attributes.fullCalcOnLoad ?? "");
      const path = name === "sheet" ? paths.get(linkId(attributes)) : undefined;
      if (path) sheets.push({ name: attributes.name ?? "", path, hidden: /hidden/i.test(attributes.state ?? "") });
    },
  });
  const stringsPath = pathOf("sharedStrings");
  const stylesPath = pathOf("styles");
  const strings = stringsPath === undefined ? [] : sharedStrings(archive, stringsPath);
  return {
    archive,
    sheets,
    from1904,
    awaitsCalculation,
    strings,
    stylesPath,
    displays: stylesPath ? displaysOf(archive, stylesPath) : [],
  };
}

function linkId(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
}

/** The parts to which the part at `path` refers. */
function linksOf(archive: Archive, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.has(list)) return links;
  archive.parse(list, {
    open(name, { Id, Type, Target = "" }) {
      if (name !== "Relationship") return;
      const steps: string[] = [];
      for (const step of (Target.startsWith("/") ? Target : folder + Target).split("/")) {
        if (step === "..") steps.pop();
        else if (step !== "" && step !== ".") steps.push(step);
      }
      links.push({ id: Id, type: Type?.split("/").at(-1), path: steps.join("/") });
    },
  });
  return links;
}

/** Gathers the text of a string, which may come in runs, without its phonetic guides. */
export class RichText implements XmlVisitor {
  #text = "";
  /** A cell may have its string twice: as text, and as a value. */
  #value = "";
  #inside: string | undefined;
  #inGuide = false;

  open(name: string): void {
    if (name === "rPh") this.#inGuide = true;
    this.#inside = this.#inGuide ? undefined : name;
  }

  text(text: string): void {
    if (this.#inside === "t") this.#text += text;
    else if (this.#inside === "v") this.#value += text;
  }

  close(name: string): void {
    if (name === "rPh") this.#inGuide = false;
    this.#inside = undefined;
  }

  take(): string {
    const text = this.#text || this.#value;
    this.#text = this.#value = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

function sharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  archive.parse(path, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === "si") strings.push(rich.take());
    },
  });
  return strings;
}

function displaysOf(archive: Archive, path: string): Display[] {
  const custom = new Map<string | undefined, Display>();
  const displays: Display[] = [];
  let inCellStyles = false;
  archive.parse(path, {
    open(name, { numFmtId, formatCode = "" }) {
      if (name === "numFmt") custom.set(numFmtId, displayOf(formatCode.slice(0, 255)));
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles) displays.push(custom.get(numFmtId) ?? builtInDisplay(Number(numFmtId)));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return displays;
}
