import type { Diagram } from "../diagram.js";
import { WIDEST_PACKED } from "./packed-sweep.js";

/** A stretch of the diagram that no edge leaves. */
export interface Piece {
  readonly from: number;
  readonly diagram: Diagram;
  /** Whether it suits the packed sweep. */
  readonly narrow: boolean;
}

/** Each connected component that is too wide for the packed sweep, and the stretches between them. O(n). */
export function piecesOf(diagram: Diagram): Piece[] {
  const { position } = diagram;
  const pieces: Piece[] = [];
  let taken = 0;
  const take = (to: number, narrow: boolean): void => {
    if (to > taken) pieces.push({ from: taken, diagram: stretch(diagram, taken, to), narrow });
    taken = to;
  };
  for (let v = 0, start = 0, highest = 0, wide = false; v < position.length; v++) {
    highest = Math.max(highest, position[v]);
    const unseenBelow = highest - v - 1;
    wide ||= unseenBelow > WIDEST_PACKED;
    if (unseenBelow > 0) continue;
    if (wide) {
      take(start, true);
      take(v + 1, false);
    }
    start = v + 1;
    wide = false;
  }
  take(position.length, true);
  return pieces;
}

function stretch(diagram: Diagram, from: number, to: number): Diagram {
  const { position, weight, terminal, fixed } = diagram;
  if (to - from === position.length) return diagram;
  return {
    position: position.subarray(from, to).map((place) => place - from),
    weight: weight.subarray(from, to),
    terminal: terminal.subarray(from, to),
    fixed: fixed.subarray(from, to),
  };
}
