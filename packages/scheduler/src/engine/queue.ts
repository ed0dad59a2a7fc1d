/** What the queue holds. `slot` belongs to the queue: it is `NOT_QUEUED` while the item is out. */
export interface Queued {
  slot: number;
}

export const NOT_QUEUED = -1;
const MIN_CAPACITY = 8;
/** Below this, giving memory back costs more than it saves. */
const SHRINK_ABOVE = 1024;

/**
 * A priority queue by (due, rank), with O(log n) insert and removal.
 *
 * It is a 4-ary heap whose keys live in typed arrays, so that sifting touches no object and the
 * keys of four siblings lie side by side. An item keeps one slot while it is queued; only slot
 * numbers move through the heap.
 */
export class Queue<T extends Queued> {
  size = 0;
  /** Due time and rank, in pairs, by heap position. */
  private keys = new Float64Array(2 * MIN_CAPACITY);
  /** The slot at each heap position. Positions from `size` to `items.length` hold the free slots. */
  private slots = new Int32Array(MIN_CAPACITY);
  /** The heap position of each slot in use. */
  private positions = new Int32Array(MIN_CAPACITY);
  private items: (T | undefined)[] = [];

  /** The earliest due time; `Infinity` when the queue is empty. */
  get firstDue(): number {
    return this.size === 0 ? Infinity : this.keys[0]!;
  }

  /** The rank of the first item. The queue must not be empty. */
  get firstRank(): number {
    return this.keys[1]!;
  }

  /** The first item. The queue must not be empty. */
  get first(): T {
    return this.items[this.slots[0]!]!;
  }

  /** The highest rank among the items that are due by `time`, or `-Infinity`. It visits only those. */
  lastRankBy(time: number, position = 0): number {
    if (position >= this.size || this.keys[2 * position]! > time) return -Infinity;
    let last = this.keys[2 * position + 1]!;
    for (let child = 4 * position + 1; child <= 4 * position + 4; child++)
      last = Math.max(last, this.lastRankBy(time, child));
    return last;
  }

  /** The due time and the rank of an item, which must be queued. */
  placeOf(item: T): { due: number; rank: number } {
    const position = this.positions[item.slot]!;
    return { due: this.keys[2 * position]!, rank: this.keys[2 * position + 1]! };
  }

  /** Adds an item that is not in the queue. */
  add(item: T, due: number, rank: number): void {
    if (this.size === this.slots.length) this.grow();
    const position = this.size++;
    const slot = position === this.items.length ? position : this.slots[position]!;
    this.items[slot] = item;
    item.slot = slot;
    this.siftUp(position, slot, due, rank);
  }

  /** Takes an item out and keeps no reference to it. Does nothing if it is not queued. */
  remove(item: T): void {
    const { slot } = item;
    if (slot === NOT_QUEUED) return;
    const { keys, slots } = this;
    const hole = this.positions[slot]!;
    const last = --this.size;
    item.slot = NOT_QUEUED;
    this.items[slot] = undefined;
    if (hole !== last) {
      // The last item is a leaf, so it nearly always belongs near the bottom again.
      this.siftUp(this.sinkHole(hole), slots[last]!, keys[2 * last]!, keys[2 * last + 1]!);
    }
    slots[last] = slot;
    if (slots.length > SHRINK_ABOVE && last < slots.length >> 4) this.shrink();
  }

  /** Calls `visit` for every item, in no particular order. */
  forEach(visit: (item: T, due: number, rank: number) => void): void {
    for (let position = 0; position < this.size; position++) {
      const item = this.items[this.slots[position]!]!;
      visit(item, this.keys[2 * position]!, this.keys[2 * position + 1]!);
    }
  }

  /** Whether any item passes `test`. The first item is tried first. */
  some(test: (item: T) => boolean): boolean {
    for (let position = 0; position < this.size; position++) {
      if (test(this.items[this.slots[position]!]!)) return true;
    }
    return false;
  }

  /** Moves a hole down to a leaf, lifting the earliest child at each level. Returns the leaf. */
  private sinkHole(hole: number): number {
    const { keys, slots, size } = this;
    for (let child = 4 * hole + 1; child < size; child = 4 * hole + 1) {
      const last = size - 1;
      const left = earlier(keys, child, Math.min(child + 1, last));
      const right = earlier(keys, Math.min(child + 2, last), Math.min(child + 3, last));
      const best = earlier(keys, left, right);
      this.place(hole, slots[best]!, keys[2 * best]!, keys[2 * best + 1]!);
      hole = best;
    }
    return hole;
  }

  private siftUp(hole: number, slot: number, due: number, rank: number): void {
    const { keys } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const parentDue = keys[2 * parent]!;
      const parentRank = keys[2 * parent + 1]!;
      if (parentDue < due || (parentDue === due && parentRank < rank)) break;
      this.place(hole, this.slots[parent]!, parentDue, parentRank);
      hole = parent;
    }
    this.place(hole, slot, due, rank);
  }

  private place(position: number, slot: number, due: number, rank: number): void {
    this.keys[2 * position] = due;
    this.keys[2 * position + 1] = rank;
    this.slots[position] = slot;
    this.positions[slot] = position;
  }

  private grow(): void {
    const { keys, slots, positions } = this;
    this.allocate(4 * slots.length);
    this.keys.set(keys);
    this.slots.set(slots);
    this.positions.set(positions);
  }

  /** Gives memory back. Slots are renumbered, because those in use may lie anywhere. */
  private shrink(): void {
    const { keys, slots, items } = this;
    this.allocate(slots.length >> 3);
    this.items = [];
    for (let position = 0; position < this.size; position++) {
      const item = items[slots[position]!]!;
      item.slot = position;
      this.items.push(item);
      this.place(position, position, keys[2 * position]!, keys[2 * position + 1]!);
    }
  }

  private allocate(capacity: number): void {
    this.keys = new Float64Array(2 * capacity);
    this.slots = new Int32Array(capacity);
    this.positions = new Int32Array(capacity);
  }
}

/** The position with the earlier key. Arithmetic, because a branch here is mispredicted half the time. */
function earlier(keys: Float64Array, a: number, b: number): number {
  const dueA = keys[2 * a]!;
  const dueB = keys[2 * b]!;
  if (dueA === dueB) return keys[2 * b + 1]! < keys[2 * a + 1]! ? b : a;
  return a + ((b - a) & -+(dueB < dueA));
}
