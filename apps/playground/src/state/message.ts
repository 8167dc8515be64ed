import { signal } from "@preact/signals";
import { textOf } from "../work/errors.js";

/** What the page last had to say. */
export const message = signal<{ readonly kind: "error" | "note"; readonly text: string } | undefined>(undefined);

export function showError(error: unknown): void {
  message.value = { kind: "error", text: textOf(error) };
}
