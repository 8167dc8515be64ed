import { randomVertices } from "@sfvs/testing";

/** Small rows with integer ends and many ties: intervals, or with `arcs` also wrapping and whole ones. */
export function randomInput(random, n, { arcs = false, capacity = random.between(1, 4) } = {}) {
  const range = random.pick([3, 8, 2 * n + 1]);
  const longest = random.pick([2, range >> 1, range]);
  const start = Array.from({ length: n }, () => random.between(0, range - 1));
  const end = start.map((from) => from + random.between(0, longest));
  const endpoints = random.pick(["closed", "half-open"]);
  return { start, end, endpoints, capacity, ...(arcs && { period: range }), ...randomVertices(random, n) };
}

/** Rows spread evenly to about `depth`, of which a `terminals` share are terminals and weigh double. */
export function spreadInput(random, n, { depth, capacity, terminals = 0.4, fixed = 0, arcs = false }) {
  const column = (value) => Array.from({ length: n }, value);
  const start = column(() => random.between(0, 100 * n - 1));
  const terminal = column(() => +(random.next() < terminals));
  return {
    start,
    end: start.map((from) => from + random.between(0, 200 * depth)),
    weight: terminal.map((flag) => random.between(1, 100) * (1 + flag)),
    fixed: column(() => +(random.next() < fixed)),
    terminal,
    capacity,
    ...(arcs && { period: 100 * n }),
  };
}

/** From the definition, for integer ends: the rows over each half point, and round each half-open row of no length. */
export function cliquesOf({ start, end, endpoints, period }) {
  const rows = [...start.keys()];
  const whole = (v) => end[v] - start[v] >= period;
  const into = (v, point) => (period ? (((point - start[v]) % period) + period) % period : point - start[v]);
  const covers = (v, point) => {
    const offset = into(v, point);
    return (
      whole(v) ||
      (offset >= 0 && (endpoints === "half-open" ? offset < end[v] - start[v] : offset <= end[v] - start[v]))
    );
  };
  return rows.flatMap((u) => {
    if (endpoints !== "half-open" || start[u] < end[u]) return [rows.filter((v) => covers(v, start[u]))];
    return [rows.filter((v) => v === u || whole(v) || (covers(v, start[u]) && into(v, start[u]) > 0))];
  });
}

export function isValid({ terminal, fixed, capacity }, cliques, isKept) {
  if ([...fixed].some((flag, v) => flag && !isKept(v))) return false;
  return cliques.every((clique) => {
    const kept = clique.filter(isKept);
    return kept.length <= capacity || !kept.some((v) => terminal[v]);
  });
}

/** The least weight to remove, by trying every set. */
export function leastLoss(input) {
  const cliques = cliquesOf(input);
  let least = Infinity;
  for (let set = 0; set < 2 ** input.start.length; set++) {
    const isKept = (v) => (set >> v) & 1;
    let loss = 0;
    for (let v = 0; v < input.start.length; v++) if (!isKept(v)) loss += input.weight[v];
    if (loss < least && isValid(input, cliques, isKept)) least = loss;
  }
  return least;
}
