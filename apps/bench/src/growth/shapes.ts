/** The smaller size. Ten times as many items take a quadratic method seconds, and a linear one well under a second. */
export const ITEMS = 3000;

export interface Shape {
  /** The spec for about that many vertices, or for a family built pair by pair, five times that many pairs. */
  spec(items: number): string;
  /** A model with quadratically many edges, which is spared the commands that list them. */
  readonly dense?: boolean;
}

const sized = (family: string, keys = ""): Shape => ({ spec: (n) => `${family}:n=${n}${keys && `,${keys}`}` });
const dense = (family: string): Shape => ({ ...sized(family), dense: true });
const byPairs = (family: string, keys = ""): Shape => ({
  spec: (items) => sized(family, keys).spec(Math.round(Math.sqrt(10 * items))),
});

/** Every family of `@sfvs/generate`, with keys that keep it easy at any size. `sparse` stands for `general`. */
export const SHAPES: readonly Shape[] = [
  sized("interval", "depth=6,boost=2"),
  sized("reads", "depth=10,weights=length"),
  sized("staircase", "depth=6"),
  sized("leases", "long=10,weights=length"),
  dense("nested"),
  sized("circular-arc", "depth=6,boost=2"),
  sized("necklace"),
  { spec: (n) => `plasmid:n=${n},length=20,period=${4 * n}` },
  sized("permutation", "band=10"),
  { spec: (n) => `movers:n=${n},far=${4 / n}` },
  dense("reversed"),
  sized("circular-permutation", "band=6"),
  byPairs("cobipartite", "density=0.3"),
  byPairs("clique"),
  sized("trapezoid", "band=4,size=2"),
  byPairs("rankings", "band=10"),
  byPairs("hereditary"),
  sized("banded", "band=4"),
  sized("grid", "width=3"),
  sized("sparse", "degree=1"),
  ...["path", "star", "tree", "cycle", "wheel", "ladder"].map((family) => sized(family)),
  { spec: (n) => `rings:count=${n / 5}` },
  { spec: (n) => `chain:count=${n / 4}` },
  { spec: (n) => `hub:petals=${n / 4}` },
  { spec: (n) => `annex:n=30,degree=4,tail=${n}` },
  sized("directed", "degree=2,back=0.1,band=10"),
  sized("directed-cycle"),
  byPairs("tournament", "back=0.001"),
];
