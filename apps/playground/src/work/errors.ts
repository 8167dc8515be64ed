import { InputError } from "@sfvs/core";

/** What went wrong, without the ways out: those name options, which a page has as controls. */
export function textOf(error: unknown): string {
  if (error instanceof InputError) return [error.reason, error.advice].filter(Boolean).join(" ");
  return error instanceof Error ? error.message : String(error);
}
