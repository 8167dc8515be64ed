import { box, painted, type Role, roleName, strokeOf } from "./marks.js";
import { type Figure, type Key, MARGIN, type Subject } from "./subject.js";
import { element, line } from "./svg/markup.js";
import { BASELINE, fitted, SMALL_SIZE, text, textWidth, wrapped } from "./svg/text.js";

const SIZE = 11.5;
const ROW = 21;

/** The key to the marks that occur in `figure`, then its note, from the height `top` down. */
export function drawLegend(
  subject: Subject,
  figure: Figure,
  highlightName: string,
  top: number,
): { body: string; bottom: number } {
  const { colors } = subject;
  const room = subject.width - 2 * MARGIN;
  const width = figure.marks === "node" && !figure.keys?.length ? 13 : 24;
  const entries = [...roleKeys({ ...subject, editable: false }, figure.marks), ...(figure.keys ?? [])];
  if (subject.highlighted.includes(1) && !figure.hidesHighlight) {
    const swatch: Key["swatch"] = (x, y) =>
      element("rect", { x, y: y - 6, width, height: 12, rx: 4, fill: colors.highlight });
    entries.push({ name: highlightName, swatch });
  }
  let body = "";
  let x = MARGIN + 2;
  let y = top + ROW / 2;
  for (const { name: whole, swatch } of entries) {
    const name = fitted(whole, room - width - 8, SIZE);
    const length = width + 7 + textWidth(name, SIZE);
    if (x > MARGIN + 2 && x + length > MARGIN + room) [x, y] = [MARGIN + 2, y + ROW];
    body += swatch(x, y, width) + text(name, x + width + 7, y + BASELINE, { fill: colors.ink, "font-size": SIZE });
    x += length + 18;
  }
  let bottom = entries.length > 0 ? y + ROW / 2 : top;
  for (const row of figure.note?.trim() ? wrapped(figure.note.trim(), room, SMALL_SIZE) : []) {
    bottom += 15;
    body += text(row, MARGIN, bottom - 2, { fill: colors.muted, "font-size": SMALL_SIZE });
  }
  return { body: element("g", { class: "legend" }, body), bottom };
}

function roleKeys(subject: Subject, marks: Figure["marks"]): Key[] {
  if (marks === "overview") return [];
  const { terminal, fixed } = subject.problem;
  const roles: [string, Role][] = [];
  for (const gone of [0, 1]) {
    for (const flag of [1, 0]) {
      const role = { terminal: flag === 1, removed: gone === 1 };
      if (subject.removed.some((removed, v) => removed === gone && terminal[v] === flag))
        roles.push([roleName(subject, role), role]);
    }
  }
  if (fixed.includes(1)) roles.push(["Fixed", { fixed: true, terminal: terminal[fixed.indexOf(1)] === 1 }]);
  return roles.map(([name, role]) => ({
    name,
    swatch: (x, y, width) =>
      marks === "line"
        ? line(x + 9, y, x + width, y, strokeOf(subject.colors, role, 1)) +
          painted(subject, role, box(role, x, y - 4.5, 9, 9), 9)
        : painted(
            subject,
            role,
            box(role, x + (marks === "node" ? width - 13 : 0), y - 6.5, marks === "node" ? 13 : width, 13),
            13,
          ),
  }));
}
