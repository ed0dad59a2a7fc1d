import type { TimeProvider } from "@tickwise/scheduler";

/** A cache whose entries expire. It measures age by the monotonic clock. */
export class ExpiringCache<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; storedAt: number }>();

  constructor(
    private readonly time: TimeProvider,
    private readonly lifetime: number,
  ) {}

  set(key: Key, value: Value): void {
    this.entries.set(key, { value, storedAt: this.time.timestamp() });
  }

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (entry && this.time.elapsedSince(entry.storedAt) <= this.lifetime) return entry.value;
    this.entries.delete(key);
    return undefined;
  }
}
