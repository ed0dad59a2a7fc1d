/** An item's place in a list. */
export interface Place<T> {
  readonly item: T;
  before: Place<T>;
  after: Place<T>;
}

/** Items in the order they joined. A ring, because a `Set` is slow when members keep changing. */
export class LinkedList<T> {
  private readonly head = {} as Place<T>;

  constructor() {
    this.head.before = this.head.after = this.head;
  }

  add(item: T): Place<T> {
    const { head } = this;
    const place = { item, before: head.before, after: head };
    return (head.before = head.before.after = place);
  }

  /** A place is given up once. */
  remove({ before, after }: Place<T>): void {
    before.after = after;
    after.before = before;
  }

  toArray(): T[] {
    const items: T[] = [];
    for (let place = this.head.after; place !== this.head; place = place.after)
      items.push(place.item);
    return items;
  }
}
