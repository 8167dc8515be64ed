// A state can be drawn as edges between the places of its scope: a plain *link* from each place to the first of its
// part, and a marked one from the first of each part to the first of its tree. These edges allow just what it allows.

/** The first place of the component of `place`, in a union-find that starts at `labels[base]`. */
export function rootOf(labels: Uint8Array, base: number, place: number): number {
  let root = place;
  while (labels[base + root] !== root) root = labels[base + root];
  return root;
}

/** Unites two components, under the earlier of their first places. @returns Whether they were apart. */
export function unite(labels: Uint8Array, base: number, p: number, q: number): boolean {
  const a = rootOf(labels, base, p);
  const b = rootOf(labels, base, q);
  if (a < b) labels[base + b] = a;
  else labels[base + a] = b;
  return a !== b;
}
