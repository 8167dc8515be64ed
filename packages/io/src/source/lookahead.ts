/** A stream whose first items can be looked at, and that then runs once from its beginning. */
export class Lookahead<T> implements AsyncIterable<T> {
  readonly #iterator: AsyncIterator<T>;
  readonly #seen: T[] = [];

  constructor(items: AsyncIterable<T>) {
    this.#iterator = items[Symbol.asyncIterator]();
  }

  /** The next item not yet looked at, or `undefined` at the end. */
  async peek(): Promise<T | undefined> {
    const next = await this.#iterator.next();
    if (next.done) return undefined;
    this.#seen.push(next.value);
    return next.value;
  }

  /** The items from the beginning, without taking any. Nothing may have been taken yet. */
  async *ahead(): AsyncGenerator<T> {
    for (let at = 0; at < this.#seen.length || (await this.peek()) !== undefined; at++) yield this.#seen[at];
  }

  /** Lets go of the stream without reading the rest. */
  async close(): Promise<void> {
    await this.#iterator.return?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    try {
      while (this.#seen.length > 0) yield this.#seen.shift() as T;
      for (let next = await this.#iterator.next(); !next.done; next = await this.#iterator.next()) yield next.value;
    } finally {
      await this.close();
    }
  }
}
