import type { ProblemInput } from "@sfvs/core";
import { positionsOf } from "@sfvs/core/toolkit";
import { answerOf, partShown, removedList, ruleOf } from "./caption.js";
import { chooseFigure } from "./choose-figure.js";
import type { Frame } from "./frame.js";
import { drawLegend } from "./legend.js";
import { heading } from "./marks.js";
import type { DrawOptions, SceneOptions } from "./options.js";
import { inGroup, inRange, subjectOf } from "./read-options.js";
import { MARGIN, partOf, type Subject } from "./subject.js";
import { type Attributes, element, line, rounded } from "./svg/markup.js";
import { darkOverrides } from "./svg/palette.js";
import { escapeText, FONT, grouped, LABEL_SIZE, text, wrapped } from "./svg/text.js";

const TITLE = { size: 15, rows: 3 };
const ANSWER_SIZE = 12.5;
const LIST_SIZE = 11;
/** How much wider bold text is than plain. */
const BOLD = 1.08;
const MOST_IN_CLOSE_UP = 400;

export interface Scene {
  readonly svg: string;
  readonly frame: Frame;
}

interface Block {
  readonly body: string;
  readonly bottom: number;
}

/**
 * Draws an instance, and a solution if one is given, as an SVG document. The same input gives the same text.
 * A large instance gets an overview of bounded size, in time linear in its vertices and listed edges.
 *
 * @throws InputError if the instance or an option is bad, or an option names an id that is not a vertex.
 */
export function draw(input: ProblemInput, options: DrawOptions = {}): string {
  return compose(subjectOf(input, options, false), options).svg;
}

/**
 * The picture of {@link draw} for an editor, with its coordinates. It leaves the answer in words to the page, so that
 * nothing moves when that changes. A vertex is a group with `data-vertex`, its number from 0; its ends have
 * `data-handle`, the name of their field; a listed edge has `data-edge`, two vertex numbers, its tail first if it is
 * directed. Vertices and edges hold an outline of the class `halo`, for a style sheet to paint.
 *
 * @throws InputError as {@link draw} does.
 */
export function scene(input: ProblemInput, options: SceneOptions = {}): Scene {
  return compose(subjectOf(input, options, true), options);
}

function compose(whole: Subject, options: DrawOptions): Scene {
  const { width, colors, theme, editable } = whole;
  const group = inGroup(whole, options.only);
  const subject = inRange(group, options.range);
  const room = width - 2 * MARGIN;
  const blocks: Block[] = [];
  const bottom = (): number => blocks.at(-1)?.bottom ?? MARGIN - 4;
  const write = (rows: string[], size: number, style: Attributes, space = 0): void => {
    if (rows.length > 0) blocks.push(paragraph(rows, bottom() + space, size, style));
  };

  const titleRows = rowsOf(String(options.title ?? ""), room / BOLD, TITLE.size).slice(0, TITLE.rows);
  write(titleRows, TITLE.size, { fill: colors.ink, "font-weight": "bold" });
  const answer = answerOf(whole);
  const remarks = [ruleOf(group), partShown(subject, options)].filter(Boolean).join(" ");
  if (!editable) {
    write(rowsOf(answer, room, ANSWER_SIZE), ANSWER_SIZE, { class: "answer", fill: colors.ink });
    write(rowsOf(remarks, room, LIST_SIZE), LIST_SIZE, { fill: colors.muted });
  }

  const highlightName = String(options.highlight?.label ?? (options.highlight ? "Highlighted" : "Breaks the rule"));
  const figure = chooseFigure(subject, bottom() + (blocks.length > 0 ? 8 : 0));
  blocks.push(figure, drawLegend(subject, figure, highlightName, figure.bottom + 8));
  if (!editable && !figure.namesRemoved)
    write(removedList(subject, room, LIST_SIZE), LIST_SIZE, { class: "removed", fill: colors.ink }, 8);
  const closeUp = figure.marks === "overview" ? drawCloseUp(subject, highlightName, bottom() + 12) : undefined;
  if (closeUp) blocks.push(closeUp);

  const height = Math.ceil(bottom() + MARGIN - 4);
  const summary = [titleRows.length > 0 && `${titleRows.join(" ")}.`, `${whole.model.name}.`, answer, remarks];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: rounded`0 0 ${width} ${height}`,
    role: "img",
    "aria-label": escapeText(summary.filter(Boolean).join(" ")),
    class: theme === "auto" ? "sfvs-auto" : undefined,
    "font-family": FONT,
    "font-size": LABEL_SIZE,
  };
  const content = [
    theme === "auto" ? darkOverrides() : "",
    element("rect", { width, height, fill: colors.paper }),
    ...blocks.map(({ body }) => body),
  ];
  const svg = element("svg", root, `\n${content.filter(Boolean).join("\n")}\n`);
  const extent = whole.model.extent?.(group);
  return { svg: `${svg}\n`, frame: { panels: [], ...figure.frame, ...(extent && { extent }) } };
}

const rowsOf = (content: string, room: number, size: number): string[] => (content ? wrapped(content, room, size) : []);

function paragraph(rows: readonly string[], top: number, size: number, style: Attributes): Block {
  const pitch = Math.round(1.36 * size);
  const body = rows.map((row, i) => text(row, MARGIN, top + size + i * pitch, { ...style, "font-size": size }));
  return { body: body.join(""), bottom: top + rows.length * pitch + 1 };
}

/** An overview shows no single vertex, so the highlighted ones get a picture of their own below it. */
function drawCloseUp(subject: Subject, name: string, top: number): Block | undefined {
  const all = positionsOf(subject.highlighted, 1);
  if (all.length === 0) return undefined;
  const few = partOf(subject, subject.highlighted.slice().fill(0, all[MOST_IN_CLOSE_UP] ?? Infinity));
  const highlighted = new Uint8Array(few.removed.length);
  const part = { ...few, highlighted, closeUp: true, range: undefined, plan: undefined, keep: {} };
  const figure = chooseFigure(part, top + 30);
  if (figure.marks === "overview") return undefined;
  const legend = drawLegend(part, figure, name, figure.bottom + 8);
  const title = all.length > MOST_IN_CLOSE_UP ? `First ${MOST_IN_CLOSE_UP} of ${grouped(all.length)}: ${name}` : name;
  const rule = line(MARGIN, top, subject.width - MARGIN, top, { stroke: subject.colors.grid });
  const head = heading(subject, title, MARGIN, top + 21, subject.width - 2 * MARGIN);
  return { body: rule + head + figure.body + legend.body, bottom: legend.bottom };
}
