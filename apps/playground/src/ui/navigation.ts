// Zooming and panning by pointer: a drag on the background, a pinch, and the wheel.
import type { Frame } from "@sfvs/draw/editing";
import { extent, pan, type View, view, zoom } from "../state/view.js";

/** The pixels of the wheel that zoom by a factor of e. */
const WHEEL_PIXELS = 200;

/** Where the axis lies on the screen. */
interface Track {
  readonly left: number;
  readonly width: number;
}

function trackOf(holder: HTMLElement, { panels, tracks = panels }: Frame): Track {
  const { left, width } = holder.getBoundingClientRect();
  const [first] = tracks;
  const isStraight = first?.kind === "axis" || first?.kind === "rails";
  return isStraight ? { left: left + first.left, width: first.right - first.left } : { left, width };
}

const shareAt = ({ left, width }: Track, x: number): number => (x - left) / width;

export function zoomAt(holder: HTMLElement, frame: Frame, x: number, factor: number): void {
  zoom(factor, shareAt(trackOf(holder, frame), x));
}

/** With Ctrl or ⌘, as a pinch on a touchpad reports itself, the wheel zooms. Sideways it pans. Else it scrolls the page. */
export function onWheel(event: WheelEvent, holder: HTMLElement, frame: Frame): void {
  const { ctrlKey, metaKey, deltaX, deltaY, clientX } = event;
  if (ctrlKey || metaKey) zoomAt(holder, frame, clientX, Math.exp(-deltaY / WHEEL_PIXELS));
  else if (view.value.range && Math.abs(deltaX) > Math.abs(deltaY)) pan(deltaX / trackOf(holder, frame).width);
  else return;
  event.preventDefault();
}

/** The pointers that hold the background. One pans, and two zoom as well. */
export class Hold {
  readonly #pointers = new Map<number, { x: number; y: number }>();
  #start?: { view: View; track: Track; middle: number; spread: number };

  get isHeld(): boolean {
    return this.#pointers.size > 0;
  }

  #measure(): { middle: number; spread: number } {
    const [a, b = a] = this.#pointers.values();
    return { middle: (a.x + b.x) / 2, spread: Math.max(1, Math.hypot(a.x - b.x, a.y - b.y)) };
  }

  press({ pointerId, clientX, clientY }: PointerEvent, holder: HTMLElement, frame: Frame): void {
    this.#pointers.set(pointerId, { x: clientX, y: clientY });
    this.#start = { view: view.value, track: trackOf(holder, frame), ...this.#measure() };
  }

  move({ pointerId, clientX, clientY }: PointerEvent, holder: HTMLElement): void {
    const before = this.#pointers.get(pointerId);
    if (!before || !this.#start) return;
    this.#pointers.set(pointerId, { x: clientX, y: clientY });
    const { middle, spread } = this.#measure();
    const start = this.#start;
    if (!extent.value) holder.scrollBy((before.x - clientX) / this.#pointers.size, 0);
    if (this.#pointers.size > 1 || start.view.range)
      zoom(spread / start.spread, shareAt(start.track, start.middle), shareAt(start.track, middle), start.view);
  }

  /** Lifting either finger ends a pinch. */
  release(): void {
    this.#pointers.clear();
  }
}
