/** A store that several processes reach over a network, such as Redis. */
export interface CounterStore {
  get(key: string): Promise<number>;
  set(key: string, count: number): Promise<void>;
  /** Adds 1 and gives the new count, in one step. */
  increment(key: string): Promise<number>;
}

/** Says whether a user's request may go ahead. */
export type Limiter = (user: string) => Promise<boolean>;

/** So many requests of each user in each fixed window of `per` milliseconds. */
export interface Quota {
  readonly limit: number;
  readonly per: number;
}

const keyOf = (user: string, per: number): string => `${user}:${Math.floor(Date.now() / per)}`;

/** Reads the count and then writes it. Another request can read the same count in between. */
export function racyLimiter(store: CounterStore, { limit, per }: Quota): Limiter {
  return async (user) => {
    const key = keyOf(user, per);
    const count = await store.get(key);
    if (count >= limit) return false;
    await store.set(key, count + 1);
    return true;
  };
}

/** Leaves the counting to the store. */
export function atomicLimiter(store: CounterStore, { limit, per }: Quota): Limiter {
  return async (user) => (await store.increment(keyOf(user, per))) <= limit;
}
