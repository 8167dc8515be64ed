import { LIMITS, LimitError } from "@sfvs/core";

/** @throws LimitError if that is too much to hold as one document, line or cell. */
export function checkDocumentSize(size: number, what = "document", line?: number): void {
  if (size <= LIMITS.documentBytes) return;
  throw new LimitError(`The ${what} is over the limit of ${LIMITS.documentBytes / 1e6} MB.`, { line });
}

/** @throws LimitError if that is too much for one instance. */
export function checkInstanceSize(size: number): void {
  if (size <= LIMITS.instanceBytes) return;
  throw new LimitError(`The input is over the limit of ${LIMITS.instanceBytes / 2 ** 30} GiB for one instance.`);
}
