/** The sum of `factors[i]` times the variable `variables[i]` is at least `bound`, or with `exact` equal to it. */
export interface Constraint {
  readonly variables: readonly number[];
  readonly factors: readonly number[];
  readonly bound: number;
  readonly exact?: boolean;
}

/** An integer program that any peer can be given. Its first variables are 1 for the removed items. */
export class Program {
  readonly costs: number[];
  /** Each variable is a whole number from 0 to this. */
  readonly most: number[];
  readonly constraints: Constraint[] = [];

  constructor({ weight, fixed }: { weight: Float64Array; fixed: Uint8Array }) {
    this.costs = [...weight];
    this.most = [...fixed].map((isFixed) => 1 - isFixed);
  }

  /** A new variable, which costs nothing. */
  variable(most = 1): number {
    return this.most.push(most) - 1;
  }

  /** The sum of `plain`, and of each `[factor, variable]` of `more`, is at least `bound`. */
  atLeast(bound: number, plain: readonly number[], more: readonly (readonly number[])[] = [], exact = false): void {
    const variables = [...plain, ...more.map(([, variable]) => variable)];
    const factors = [...plain.map(() => 1), ...more.map(([factor]) => factor)];
    this.constraints.push({ variables, factors, bound, exact });
  }

  exactly(bound: number, plain: readonly number[], more: readonly (readonly number[])[] = []): void {
    this.atLeast(bound, plain, more, true);
  }

  /** In the LP format of CPLEX. Variable `v` is named `xV`. */
  toText(): string {
    const sum = (variables: readonly number[], factors: readonly number[]): string =>
      variables.map((v, at) => `${factors[at] < 0 ? "-" : "+"} ${Math.abs(factors[at])} x${v}`).join(" ");
    return [
      "Minimize",
      sum([...this.costs.keys()], this.costs),
      "Subject To",
      ...this.constraints.map((row) => `${sum(row.variables, row.factors)} ${row.exact ? "=" : ">="} ${row.bound}`),
      "Bounds",
      ...this.most.map((most, v) => `0 <= x${v} <= ${most}`),
      "General",
      ...this.most.map((_, v) => `x${v}`),
      "End\n",
    ].join("\n");
  }
}
