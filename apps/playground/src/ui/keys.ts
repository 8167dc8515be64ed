import type { Frame, Point } from "@sfvs/draw/editing";
import { tidy } from "../models/positions.js";
import { edit, problem } from "../state/history.js";
import { changeSelected, deleteSelected, select, selected } from "../state/selection.js";
import { addInView, look, pan, zoom } from "../state/view.js";
import { nudged } from "./gestures.js";
import { PAN_STEP, ZOOM_STEP } from "./view-tools.js";

export const KEY_HELP =
  "N, P: next, previous. Arrows: move (Shift: the other end). T: terminal. F: fixed. +, −: weight. A: add. Delete. Z, X: zoom in, out. Comma, full stop: pan. 0: show all.";

const ARROWS: Record<string, Point> = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1] };

/** What a key does while the editor has the focus, or `undefined` if it is the browser's. */
export function actionOf(event: KeyboardEvent, frame: Frame): (() => void) | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const { ids, weight, terminal, fixed } = problem.value;
  const v = selected.value;
  const selectAt = (at: number) => (): void => select({ id: ids[(at + ids.length) % ids.length] });
  const actions: Record<string, () => void> = {
    n: selectAt((v ?? -1) + 1),
    p: selectAt((v ?? 0) - 1),
    a: () => addInView(frame),
    z: () => zoom(ZOOM_STEP),
    x: () => zoom(1 / ZOOM_STEP),
    ",": () => pan(-PAN_STEP),
    ".": () => pan(PAN_STEP),
    0: () => look({ range: undefined, magnified: undefined }),
    escape: () => select({}),
    delete: deleteSelected,
    backspace: deleteSelected,
  };
  if (v !== undefined) {
    const reweigh = (by: number) => () => changeSelected({ weight: tidy(weight[v] + by) });
    Object.assign(actions, {
      t: () => changeSelected({ terminal: !terminal[v] }),
      f: () => changeSelected({ fixed: !fixed[v] }),
      "+": reweigh(1),
      "=": reweigh(1),
      "-": reweigh(-1),
    });
    for (const [key, direction] of Object.entries(ARROWS)) {
      actions[key] = () => edit((work) => nudged(work, frame, v, direction, event.shiftKey));
    }
  }
  return actions[event.key.toLowerCase()];
}
