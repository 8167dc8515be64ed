import { readFileSync } from "node:fs";
import { join } from "node:path";

/** That of the package whose dist/ holds the running code. */
export function version(): string {
  return JSON.parse(readFileSync(join(__dirname, "../package.json"), "utf8")).version;
}
