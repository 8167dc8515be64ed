import type { Content } from "../source/content.js";
import { LineIndex } from "../source/line-index.js";
import type { RowCopier } from "./table.js";

/**
 * Copies rows from the bytes of a text. `framing` tells the lines that every copy has, such as the header; `lastLines`
 * has the last line of each row that takes several.
 */
export function textCopier(
  content: Content,
  framing: (line: number) => boolean,
  lastLines: ReadonlyMap<number, number> = new Map(),
): RowCopier {
  let index: LineIndex | undefined;
  const lines = (): LineIndex => {
    index ??= new LineIndex(content.kept, content.encoding);
    content.keepNothing();
    return index;
  };
  return {
    textOf: (line) => lines().text(line, lastLines.get(line) ?? line),
    select(chosen) {
      let through = 0;
      return lines().select((line) => {
        if (framing(line) || chosen(line)) through = lastLines.get(line) ?? line;
        return line <= through;
      });
    },
  };
}
