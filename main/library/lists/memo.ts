/** Remembers what was last worked out under each key, and drops the least recently used. */
export class Memo {
  readonly #values = new Map<string, unknown>();
  readonly #capacity: number;

  constructor(capacity: number = Infinity) {
    this.#capacity = capacity;
  }

  /** A key must always be used with the same type. */
  of<Value>(key: string, compute: () => Value): Value {
    const value = this.#values.has(key) ? (this.#values.get(key) as Value) : compute();
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.#capacity) this.#values.delete(this.#values.keys().next().value!);
    return value;
  }
}
