import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removal, hands the focus back.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

/** The place in a menu of `count` entries to which each key leads from the place `at`, which is -1 outside it. */
const STEPS: Record<string, (at: number, count: number) => number> = {
  ArrowDown: (at, count) => (at + 1) % count,
  ArrowUp: (at, count) => (at <= 0 ? count : at) - 1,
  Home: () => 0,
  End: (_, count) => count - 1,
};

/** A button that unfolds a list of buttons, with arrow keys. The browser closes it on Escape, and on a click elsewhere. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }) {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const placeUnder = (button: HTMLElement): void => {
    const { left, bottom } = button.getBoundingClientRect();
    menu.current?.style.setProperty("--left", `${left}px`);
    menu.current?.style.setProperty("top", `${bottom + scrollY + 4}px`);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [step, list] = [STEPS[event.key], menu.current];
    if (!step || !list) return;
    event.preventDefault();
    if (!list.matches(":popover-open")) opener.current?.click();
    const entries = [...list.querySelectorAll<Element>("button:enabled")];
    (entries[step(entries.indexOf(event.target as Element), entries.length)] as HTMLElement | undefined)?.focus();
  };
  useLayoutEffect(() => {
    const list = menu.current;
    list?.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && list.hidePopover());
    list?.addEventListener("keydown", onKeyDown);
    list?.addEventListener("focusout", ({ relatedTarget: next }) => {
      if (next instanceof Node && next !== opener.current && !list.contains(next)) list.hidePopover();
    });
  }, []);
  return (
    <>
      <button
        ref={opener}
        type="button"
        class="unfolds"
        popovertarget={id}
        onClick={(event) => placeUnder(event.currentTarget)}
        onKeyDown={onKeyDown}
      >
        {label}
      </button>
      <div ref={menu} id={id} class="menu" popover="auto">
        {children}
      </div>
    </>
  );
}
