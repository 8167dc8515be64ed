import { signal } from "@preact/signals";
import { type Frame, locate, type Point } from "@sfvs/draw/editing";
import { useMemo, useRef } from "preact/hooks";
import type { PositionField } from "../models/model.js";
import { commit, editable, preview, work } from "../state/history.js";
import { addVertex, select } from "../state/selection.js";
import { sameId, type Work } from "../work/work.js";
import { type Drawing, selectionAt } from "./drawing.js";
import { dragged, type Grab } from "./gestures.js";
import { Hold, onWheel, zoomAt } from "./navigation.js";
import { ZOOM_STEP } from "./view-tools.js";

/** A pointer that moves fewer pixels than this is clicking. */
const SLACK = 4;

type On<Kind> = Kind & { readonly currentTarget: HTMLElement };

function pointOf({ currentTarget, clientX, clientY }: On<MouseEvent>): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    currentTarget.querySelector("svg")?.getScreenCTM()?.inverse(),
  );
  return [x, y];
}

/** The nearest end under the pointer, though another mark may lie over it. */
function gripAt({ clientX, clientY }: MouseEvent): SVGElement | undefined {
  const distance = (grip: Element): number => {
    const { x, y, width, height } = grip.getBoundingClientRect();
    return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
  };
  const grips = document.elementsFromPoint(clientX, clientY).filter((element) => element.matches("[data-handle]"));
  return grips.sort((a, b) => distance(a) - distance(b))[0] as SVGElement | undefined;
}

/** The axes as they were when the drag in progress began. They stay still under the pointer. */
export const heldPanels = signal<Frame["panels"] | undefined>(undefined);

/** The editor's pointer handlers. */
export function usePointer(drawing: Drawing | undefined) {
  const press = useRef<{ grab: Grab; moved?: Work } | undefined>(undefined);
  /** Where the background was last pressed, and whether that is still a click. */
  const background = useRef<{ x: number; y: number; still: boolean } | undefined>(undefined);
  const hold = useMemo(() => new Hold(), []);

  const release = (): void => {
    press.current = undefined;
    hold.release();
    heldPanels.value = undefined;
    preview(undefined);
  };
  return {
    onPointerDown(event: On<PointerEvent>): void {
      if (!drawing || event.button !== 0 || (!event.isPrimary && press.current?.moved)) return;
      const grip = gripAt(event);
      const target = event.isPrimary ? selectionAt(drawing, grip ?? event.target) : {};
      const onMark = target.id !== undefined || target.edge !== undefined;
      background.current = onMark ? undefined : { x: event.clientX, y: event.clientY, still: event.isPrimary };
      if (onMark) select(target);
      // The picture is replaced as it changes, so the pointer is tied to its holder.
      event.currentTarget.setPointerCapture(event.pointerId);
      // A first finger that has not moved its mark may yet become half of a pinch.
      hold.press(event, event.currentTarget, drawing.frame);
      press.current = undefined;
      if (!onMark || !editable.value || drawing.frame.panels.length === 0) return;
      const handle = grip?.dataset.handle as PositionField | undefined;
      press.current = { grab: { ...target, handle, work: work.value, frame: drawing.frame, point: pointOf(event) } };
    },
    onPointerMove(event: On<PointerEvent>): void {
      if (!press.current && hold.isHeld) {
        const from = background.current;
        if (from?.still) from.still = Math.hypot(event.clientX - from.x, event.clientY - from.y) < SLACK;
        if (!from?.still) hold.move(event, event.currentTarget);
      }
      if (!press.current || !drawing) return;
      const { grab, moved } = press.current;
      const point = pointOf(event);
      if (!moved && Math.hypot(point[0] - grab.point[0], point[1] - grab.point[1]) < SLACK) return;
      const over = document
        .elementsFromPoint(event.clientX, event.clientY)
        .filter((element) => event.currentTarget.contains(element))
        .map((element) => selectionAt(drawing, element).id)
        .find((id) => id !== undefined && (grab.id === undefined || !sameId(id, grab.id)));
      press.current.moved = dragged(grab, point, over);
      heldPanels.value = grab.frame.panels;
      preview(press.current.moved);
    },
    onPointerUp(): void {
      if (press.current?.moved) commit(press.current.moved);
      if (hold.isHeld && background.current?.still) select({});
      release();
    },
    onPointerCancel: release,
    onDblClick(event: On<MouseEvent>): void {
      if (!drawing || !background.current) return;
      const spot = editable.value ? locate(drawing.frame, pointOf(event)) : undefined;
      if (spot) addVertex(drawing.frame, spot);
      else zoomAt(event.currentTarget, drawing.frame, event.clientX, ZOOM_STEP ** 2);
    },
    onWheel: (event: On<WheelEvent>): void => drawing && onWheel(event, event.currentTarget, drawing.frame),
    /** A finger on a mark drags it, and one beside it scrolls the page. */
    onTouchStart(event: TouchEvent): void {
      if (press.current) event.preventDefault();
    },
  };
}
