import type { Id } from "@sfvs/core";
import { sortedOrder } from "@sfvs/core/toolkit";

/**
 * The first position whose id, as text, occurs earlier, and that earlier position. O(n): it sorts hashes, which is
 * several times faster and smaller than a `Map` of a million strings.
 */
export function firstRepeat(ids: readonly Id[]): { at: number; earlier: number } | undefined {
  const hashes = new Float64Array(ids.length);
  for (let v = 0; v < ids.length; v++) hashes[v] = hashOf(String(ids[v]));
  const order = sortedOrder(hashes);
  const suspects = new Uint8Array(ids.length);
  for (let i = 1; i < order.length; i++) {
    if (hashes[order[i]] === hashes[order[i - 1]]) suspects[order[i]] = suspects[order[i - 1]] = 1;
  }
  const seen = new Map<string, number>();
  for (let at = suspects.indexOf(1); at >= 0; at = suspects.indexOf(1, at + 1)) {
    const earlier = seen.get(String(ids[at]));
    if (earlier !== undefined) return { at, earlier };
    seen.set(String(ids[at]), at);
  }
  return undefined;
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
