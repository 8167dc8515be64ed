import type { Scene } from "@sfvs/draw/editing";
import { useRef } from "preact/hooks";
import { modelOf } from "../models/index.js";
import { groupNames } from "../models/positions.js";
import { question } from "../state/answer.js";
import { edit, editable, work } from "../state/history.js";

import { addInView, extent, view } from "../state/view.js";
import { MOST_EDITABLE } from "../work/edits.js";
import { nounsOf, number } from "../work/words.js";
import { placesOf } from "../work/work.js";
import { type Drawing, useDrawing, useShown, wholeAnswer } from "./drawing.js";
import { actionOf, KEY_HELP } from "./keys.js";
import { heldPanels, usePointer } from "./pointer.js";
import { GroupChoice, ZoomButtons } from "./view-tools.js";

/** The instance as it was given, to be explored and edited by pointer and keyboard. */
export function Editor() {
  const current = work.value;
  const { problem, axis, rails, subject, layout } = current;
  const { capacity, gap } = question.value.options;
  const { only, range, magnified = 1 } = view.value;
  const answer = wholeAnswer.value;
  const holder = useRef<HTMLDivElement>(null);
  const held = heldPanels.value;
  const isWhole = only === undefined && !range;
  const remember = ({ frame }: Scene): void => {
    extent.value = frame.extent;
    layout.lanes = frame.lanes;
    if (isWhole && frame.panels.length > 0) layout.panels ??= frame.panels;
    // The first place of each vertex is the one to which an undo returns.
    layout.places = frame.places && new Map([...frame.places, ...(layout.places ?? [])]);
  };
  const { drawing, busy } = useDrawing(holder, () => {
    const keep = {
      lanes: layout.lanes,
      places: placesOf(current),
      panels: held ?? (isWhole ? layout.panels : undefined),
    };
    return {
      problem,
      answer,
      magnified,
      options: { axis, rails, subject, capacity, gap, only, range, keep },
      drawn: remember,
    };
  }, [current, answer, held, only, range, magnified]);
  useShown(holder, drawing);
  const handlers = usePointer(drawing);
  const frame = drawing?.frame ?? { panels: [] };
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = actionOf(event, frame);
    if (action) event.preventDefault();
    action?.();
  };
  const tidyUp = (): boolean => edit((before) => ({ ...before, places: new Map(), layout: {} }));
  const movable = editable.value && frame.panels.length > 0;
  return (
    <section class="card editor" aria-label="Editor" aria-busy={busy}>
      <header>
        <h2>{subject === "imports" ? "Imports" : modelOf(problem).title}</h2>
        <GroupChoice />
        <ZoomButtons />
        {editable.value && frame.places && (
          <button type="button" onClick={tidyUp}>
            Lay out again
          </button>
        )}
        <button type="button" disabled={!editable.value} onClick={() => addInView(frame)}>
          Add {nounsOf(current).vertex[0]}
        </button>
      </header>
      <div
        ref={holder}
        class={`picture ${movable ? "movable" : ""} ${magnified > 1 ? "magnified" : ""} ${range ? "zoomed" : ""}`}
        role="application"
        aria-label="Editable picture"
        aria-describedby="key-help"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application region takes the focus to receive its keys.
        tabIndex={0}
        onKeyDown={onKeyDown}
        {...handlers}
      />
      <p class="hint pointer-help">{drawing && pointerHelp(drawing)}</p>
      <p class="hint key-help" id="key-help">
        {KEY_HELP}
      </p>
    </section>
  );
}

function pointerHelp({ problem, frame }: Drawing): string {
  const panning = view.value.range ? " Drag the background to pan." : "";
  if (frame.panels.length === 0) {
    if (!frame.extent) return "Pick one, here or from the list, to edit it or to see why it is removed.";
    const groups = groupNames(problem).length > 1 && view.value.only === undefined;
    return `${groups ? "Choose a group, or zoom" : "Zoom"} in to see each one: double-click, pinch, or turn the wheel with Ctrl.${panning}`;
  }
  if (editable.value) return modelOf(problem).help + panning;
  return `Editing is off above ${number(MOST_EDITABLE.vertices)} vertices or ${number(MOST_EDITABLE.edges)} edges.${panning}`;
}
