/** A cache that keeps the most recently used entries, as many as their weights, 1 by default, allow. */
export class Recent<K, V> {
  readonly #entries = new Map<K, { value: V; weight: number }>();
  readonly #capacity: number;
  #weight = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: K, make: () => V, weight = 1): V {
    const entry = this.#entries.get(key) ?? { value: make(), weight };
    if (!this.#entries.delete(key)) this.#weight += weight;
    this.#entries.set(key, entry);
    while (this.#weight > this.#capacity) {
      const [[oldest, dropped]] = this.#entries;
      this.#entries.delete(oldest);
      this.#weight -= dropped.weight;
    }
    return entry.value;
  }
}
