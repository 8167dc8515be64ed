import { LimitError, type PermutationModel, type RunOptions, type Solution, type VertexInput } from "@sfvs/core";
import { Budget, infeasibleSolution, runSync, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { type Diagram, rankInput } from "./diagram.js";
import { CrossingPairs, EMPTY, type Pair } from "./paper/crossing-pairs.js";
import { type Subproblem, type Term, termsOf } from "./paper/lemmas.js";
import { permutationSteps } from "./solve.js";

/** A context is stored as four digits in base n + 1, which must fit in a double. */
const MOST_VERTICES = 9740;
/** A solved subproblem: its key, its slot in a map that may be half empty, and its share of the sets. */
const BYTES_PER_ENTRY = 192;
const BYTES_PER_PAIR = 256;
const VISITS_PER_STEP = 4096;

/** A kept set, as a list that shares its tail with others. One with more fixed vertices beats any with fewer. */
interface Forest {
  readonly fixedCount: number;
  readonly weight: number;
  readonly vertex: number;
  readonly rest?: Forest;
}

const NOTHING: Forest = { fixedCount: 0, weight: 0, vertex: 0 };

/**
 * The dynamic program of Theorem 4.17 in Papadopoulos and Tzimas (arXiv 1701.04634), corrected. O((n + m)³) time and
 * space, which allows about 50 vertices in a dense diagram. Out of time, it answers as `solvePermutation` does with no
 * time left.
 *
 * @throws LimitError as soon as its tables would pass `memoryLimit`.
 * @throws InputError if a column has the wrong length, a score is not finite, or a weight is negative.
 */
export function solvePermutationReference(input: PermutationModel & VertexInput, options?: RunOptions): Solution {
  return runSync(permutationReferenceSteps(input, new Budget(options)));
}

/** {@link solvePermutationReference} as a computation that can be paused. */
export function* permutationReferenceSteps(input: PermutationModel & VertexInput, budget: Budget): Steps<Solution> {
  const { diagram, order, weight } = rankInput(input);
  const n = diagram.position.length;
  if (n > MOST_VERTICES) throw refusal(`takes at most ${MOST_VERTICES} vertices, not ${n}`);
  const checkMemory = (bytes: number): void => {
    if (CrossingPairs.bytes(n) + bytes <= budget.memoryLimit) return;
    throw refusal(`needs more than the memory limit of ${budget.memoryLimit} bytes for these ${n} vertices`);
  };
  checkMemory(0);
  const table = new Table(diagram);
  let best = table.advance();
  for (; !best; best = table.advance()) {
    checkMemory(table.bytes);
    if (budget.expired) return yield* permutationSteps(input, budget);
    budget.report({ lowerBound: 0 });
    yield;
  }
  if (best.fixedCount < diagram.fixed.reduce((count, flag) => count + flag, 0)) return infeasibleSolution();
  const kept = new Uint8Array(n);
  for (let forest = best; forest.rest; forest = forest.rest) kept[order[forest.vertex - 1]] = 1;
  return solutionOf(kept, weight);
}

function refusal(cause: string): LimitError {
  return new LimitError(`The paper's algorithm for permutation graphs ${cause}.`, {
    hint: "Use the default solver, which is exact too: leave out --reference, or call solvePermutation.",
  });
}

/**
 * Solves the subproblems that the whole diagram depends on, depth first. The loop in the paper's proof skips some that
 * are needed, and its order of the pairs is only partial.
 */
class Table {
  bytes = 0;
  readonly #diagram: Diagram;
  readonly #pairs: CrossingPairs;
  /** By pair and then by context, since one map holds at most 2^24 entries. */
  readonly #solved = new Map<Pair, Map<number, Forest>>();
  readonly #whole: Subproblem;
  readonly #waiting: Subproblem[];

  constructor(diagram: Diagram) {
    const n = diagram.position.length;
    this.#diagram = diagram;
    this.#pairs = new CrossingPairs(diagram);
    this.#whole = { pair: this.#pairs.corner(n, n), context: [] };
    this.#waiting = [this.#whole];
  }

  /** Works for a few milliseconds, and returns the best forest of the whole diagram once it is known. */
  advance(): Forest | undefined {
    const waiting = this.#waiting;
    for (let visits = 0; visits < VISITS_PER_STEP && waiting.length > 0; visits++) {
      const subproblem = waiting[waiting.length - 1];
      if (this.#lookUp(subproblem)) waiting.pop();
      else this.#visit(subproblem);
    }
    return this.#lookUp(this.#whole);
  }

  /** Stores the best of the lemma's terms, or queues those that are not solved yet. */
  #visit(subproblem: Subproblem): void {
    const depth = this.#waiting.length;
    let best: Forest | undefined;
    for (const term of termsOf(this.#pairs, subproblem)) {
      const forest = this.#evaluate(term);
      if (!forest) this.#waiting.push(term);
      else if (!best || (forest.fixedCount - best.fixedCount || forest.weight - best.weight) > 0) best = forest;
    }
    if (!best || this.#waiting.length > depth) return;
    let byContext = this.#solved.get(subproblem.pair);
    if (!byContext) {
      byContext = new Map();
      this.#solved.set(subproblem.pair, byContext);
      this.bytes += BYTES_PER_PAIR;
    }
    byContext.set(this.#key(subproblem), best);
    this.bytes += BYTES_PER_ENTRY;
    this.#waiting.pop();
  }

  #evaluate(term: Term): Forest | undefined {
    const { weight, fixed } = this.#diagram;
    let rest = this.#lookUp(term);
    if (!rest) return undefined;
    for (const vertex of term.keep) {
      rest = {
        fixedCount: rest.fixedCount + fixed[vertex - 1],
        weight: rest.weight + weight[vertex - 1],
        vertex,
        rest,
      };
    }
    return rest;
  }

  #lookUp(subproblem: Subproblem): Forest | undefined {
    return subproblem.pair === EMPTY ? NOTHING : this.#solved.get(subproblem.pair)?.get(this.#key(subproblem));
  }

  #key({ context }: Subproblem): number {
    return context.reduce((key, v) => key * this.#pairs.b.length + v, 0);
  }
}
