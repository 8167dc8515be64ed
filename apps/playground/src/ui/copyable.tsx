import { useId, useRef, useState } from "preact/hooks";

/** A text with a button that copies it. */
export function Copyable({ label, text, code }: { label: string; text: string; code?: boolean }) {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [last, setLast] = useState<{ text: string; copied: boolean } | undefined>(undefined);
  const copy = async (): Promise<void> => {
    field.current?.select();
    // The clipboard is missing on a plain http address, and may be refused.
    const written = await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    );
    setLast({ text, copied: written || document.execCommand("copy") });
  };
  return (
    <div class="field copyable">
      <span>
        <label for={id}>{label}</label>
        <span class="hint" aria-live="polite">
          {last?.text === text &&
            (last.copied ? " Copied." : " It is selected: copy it with the keyboard or the menu.")}
        </span>
      </span>
      <div class="parts">
        <textarea id={id} ref={field} class={code ? "" : "unbroken"} readOnly rows={2} value={text} />
        <button type="button" onClick={copy}>
          Copy
        </button>
      </div>
    </div>
  );
}
