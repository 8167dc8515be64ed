/**
 * A node is six doubles. Of the starts below it, it holds the best value without a terminal in the stretch, and with at
 * most one. The rest is a change that its children have yet to get: what each of the two values gains, and what the
 * first gains by becoming the second. Two such changes in a row are again one.
 */
enum Field {
  Bare,
  Full,
  BareGain,
  FullGain,
  Crossing,
  IsPending,
  Size,
}

/**
 * For each gap at which the open stretch may have begun, the weight of the best set so far. An interval that ends
 * changes the gaps up to its start alike, which a segment tree does in O(log n).
 */
export class StartTree {
  readonly #levels: number;
  readonly #fields: Float64Array;
  /** The gaps that have each node's two values. */
  readonly #bareStart: Int32Array;
  readonly #fullStart: Int32Array;

  constructor(gaps: number) {
    this.#levels = 32 - Math.clz32(gaps);
    const nodes = 2 << this.#levels;
    this.#fields = new Float64Array(Field.Size * nodes).fill(-Infinity);
    this.#bareStart = new Int32Array(nodes);
    this.#fullStart = new Int32Array(nodes);
    for (let node = 0; node < nodes; node++) this.#clear(node);
  }

  get best(): number {
    return this.#fields[Field.Size + Field.Full];
  }

  get bestStart(): number {
    return this.#fullStart[1];
  }

  /** Lets a stretch begin at `gap`, after a set of this `value`. No change may have reached that gap. */
  open(gap: number, value: number): void {
    const leaf = (1 << this.#levels) + gap;
    this.#fields[Field.Size * leaf + Field.Bare] = this.#fields[Field.Size * leaf + Field.Full] = value;
    this.#bareStart[leaf] = this.#fullStart[leaf] = gap;
    this.#refreshAbove(leaf);
  }

  addPlain(first: number, weight: number): void {
    this.#changeUpTo(first, weight, weight, -Infinity);
  }

  addTerminal(first: number, weight: number, isFixed: boolean): void {
    const without = isFixed ? -Infinity : 0;
    this.#changeUpTo(first, without, without, weight);
  }

  /** On the way down to the next gap, each left child that is passed lies wholly in the range. */
  #changeUpTo(gap: number, bareGain: number, fullGain: number, crossing: number): void {
    const next = (1 << this.#levels) + gap + 1;
    for (let level = this.#levels; level > 0; level--) {
      const node = next >> level;
      if (this.#fields[Field.Size * node + Field.IsPending]) this.#passDown(node);
      if ((next >> (level - 1)) & 1) this.#change(2 * node, bareGain, fullGain, crossing);
    }
    this.#refreshAbove(next);
  }

  #change(node: number, bareGain: number, fullGain: number, crossing: number): void {
    const fields = this.#fields;
    const at = Field.Size * node;
    const crossed = fields[at + Field.Bare] + crossing;
    const stayed = fields[at + Field.Full] + fullGain;
    if (crossed > stayed) this.#fullStart[node] = this.#bareStart[node];
    fields[at + Field.Full] = Math.max(crossed, stayed);
    fields[at + Field.Bare] += bareGain;
    fields[at + Field.Crossing] = Math.max(
      fields[at + Field.Crossing] + fullGain,
      fields[at + Field.BareGain] + crossing,
    );
    fields[at + Field.BareGain] += bareGain;
    fields[at + Field.FullGain] += fullGain;
    fields[at + Field.IsPending] = 1;
  }

  #passDown(node: number): void {
    const fields = this.#fields;
    const at = Field.Size * node;
    for (let child = 2 * node; child < 2 * node + 2; child++)
      this.#change(child, fields[at + Field.BareGain], fields[at + Field.FullGain], fields[at + Field.Crossing]);
    this.#clear(node);
  }

  #clear(node: number): void {
    const fields = this.#fields;
    const at = Field.Size * node;
    fields[at + Field.BareGain] = fields[at + Field.FullGain] = fields[at + Field.IsPending] = 0;
    fields[at + Field.Crossing] = -Infinity;
  }

  #refreshAbove(leaf: number): void {
    const fields = this.#fields;
    for (let node = leaf >> 1; node > 0; node >>= 1) {
      const left = 2 * Field.Size * node;
      const right = left + Field.Size;
      const bare = 2 * node + Number(fields[right + Field.Bare] > fields[left + Field.Bare]);
      const full = 2 * node + Number(fields[right + Field.Full] > fields[left + Field.Full]);
      fields[Field.Size * node + Field.Bare] = fields[Field.Size * bare + Field.Bare];
      fields[Field.Size * node + Field.Full] = fields[Field.Size * full + Field.Full];
      this.#bareStart[node] = this.#bareStart[bare];
      this.#fullStart[node] = this.#fullStart[full];
    }
  }
}
