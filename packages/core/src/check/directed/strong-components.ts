import { type Buckets, bucketsOf } from "../../structures/sort.js";

/** For each vertex, the other ends of the edges that leave it (`side` 0) or enter it (`side` 1), among `members`. */
export function endsOf(edges: Int32Array, members: Uint8Array, side: 0 | 1): Buckets {
  const own = new Int32Array(edges.length / 2);
  for (let e = 0; e < own.length; e++)
    own[e] = members[edges[2 * e]] && members[edges[2 * e + 1]] ? edges[2 * e + side] : -1;
  const { offsets, items } = bucketsOf(own, members.length);
  for (let at = 0; at < items.length; at++) items[at] = edges[2 * items[at] + 1 - side];
  return { offsets, items };
}

/**
 * Numbers the strong components of the kept vertices so that no edge leads to a lower number. Others get -1.
 * Two searches, after Kosaraju and Sharir, with explicit stacks: O(n + m).
 */
export function strongComponents(successors: Buckets, predecessors: Buckets, kept: Uint8Array): Int32Array {
  const n = kept.length;
  const stack = new Int32Array(n);
  const finished = finishingOrder(successors, kept, stack);
  const component = new Int32Array(n).fill(-1);
  const { offsets, items } = predecessors;
  for (let i = finished.length - 1, count = 0; i >= 0; i--) {
    if (component[finished[i]] >= 0) continue;
    stack[0] = finished[i];
    component[stack[0]] = count;
    for (let size = 1; size > 0; ) {
      const v = stack[--size];
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = items[at];
        if (!kept[u] || component[u] >= 0) continue;
        component[u] = count;
        stack[size++] = u;
      }
    }
    count++;
  }
  return component;
}

/** Roots are taken from the last, so that vertices which no edge orders keep their own order in the end. */
function finishingOrder({ offsets, items }: Buckets, kept: Uint8Array, path: Int32Array): Int32Array {
  const unseen = kept.slice();
  const next = offsets.slice();
  const finished = new Int32Array(kept.length);
  let count = 0;
  for (let root = kept.length - 1; root >= 0; root--) {
    if (!unseen[root]) continue;
    unseen[root] = 0;
    path[0] = root;
    for (let top = 0; top >= 0; ) {
      const v = path[top];
      if (next[v] === offsets[v + 1]) finished[count++] = path[top--];
      else {
        const u = items[next[v]++];
        if (unseen[u]) path[++top] = u;
        unseen[u] = 0;
      }
    }
  }
  return finished.subarray(0, count);
}
