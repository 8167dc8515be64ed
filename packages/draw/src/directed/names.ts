import { type Label, labelWith } from "../marks.js";
import type { Subject } from "../subject.js";
import { fittedName } from "../svg/text.js";

/** Each id that is a path, as its shortest ending that no other has. A name such as `index.ts` keeps its folder. */
export function shortNames({ problem }: Subject): string[] {
  const paths = Array.from(problem.ids, (id) => String(id).split("/"));
  const ending = (path: string[], parts: number): string => path.slice(-parts).join("/");
  return paths.map((path) => {
    let parts = /^(index\.|mod\.|__init__\.|\d*$)/.test(path[path.length - 1]) ? 2 : 1;
    let rivals = paths;
    for (; parts < path.length; parts++) {
      const own = ending(path, parts);
      rivals = rivals.filter((other) => other !== path && ending(other, parts) === own);
      if (rivals.length === 0) break;
    }
    return ending(path, parts);
  });
}

/** The label of `v` as `name`. Its weight does not count where edges are removed. */
export function nameLabel(subject: Subject, v: number, name: string, room: number): Label {
  return labelWith(subject, v, fittedName(name, room), subject.weighted && !subject.removedEdges);
}
