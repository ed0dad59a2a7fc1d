/** Keeps each value for `ttl` milliseconds. */
export class Cache {
  #entries = new Map();

  constructor(ttl) {
    this.ttl = ttl;
  }

  set(key, value) {
    clearTimeout(this.#entries.get(key)?.timer);
    const timer = setTimeout(() => this.#entries.delete(key), this.ttl);
    this.#entries.set(key, { value, timer });
  }

  get(key) {
    return this.#entries.get(key)?.value;
  }
}
