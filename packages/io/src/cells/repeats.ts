/** Odd, and different in each run, so that no file can be made to crowd the slots. No result depends on it. */
const SCATTER = (Math.random() * 2 ** 32) | 1;

export interface Repeat {
  readonly at: number;
  readonly earlier: number;
}

/**
 * The first position whose key occurs earlier, and that earlier position, given a hash of each key. O(n): only the keys
 * of equal hashes are looked at, which is several times faster and smaller than a `Map` of a million strings.
 */
export function firstRepeat(hashes: Int32Array, keyOf: (at: number) => string): Repeat | undefined {
  const shared = sharedHashes(hashes);
  if (shared.size === 0) return undefined;
  const seen = new Map<string, number>();
  // Most hashes are ruled out by their low bits, without a look in the set.
  const lowBits = new Uint8Array(2 ** 16);
  for (const hash of shared) lowBits[hash & 0xffff] = 1;
  for (let at = 0; at < hashes.length; at++) {
    if (lowBits[hashes[at] & 0xffff] === 0 || !shared.has(hashes[at])) continue;
    const key = keyOf(at);
    const earlier = seen.get(key);
    if (earlier !== undefined) return { at, earlier };
    seen.set(key, at);
  }
  return undefined;
}

/** Those that occur twice, found by open addressing, and 0, which marks an empty slot. */
function sharedHashes(hashes: Int32Array): Set<number> {
  const shift = Math.clz32(hashes.length + (hashes.length >> 1) + 1);
  const slots = new Int32Array(2 ** (32 - shift));
  const mask = slots.length - 1;
  const shared = new Set<number>();
  for (let at = 0; at < hashes.length; at++) {
    const hash = hashes[at];
    let slot = Math.imul(hash, SCATTER) >>> shift;
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & mask;
    if (slots[slot] === hash) shared.add(hash);
    slots[slot] = hash;
  }
  return shared;
}
