export const EDGE_WEIGHTS_IGNORED = "Edge weights are ignored: only vertices have a cost.";

/** `1 edge` or `2 edges`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Text that reads back as `value`. The usual digits of a huge integer spell one that a double cannot hold. */
export function numberText(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}
