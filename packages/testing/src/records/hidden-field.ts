/** A value that can be attached to any object, and that nothing else can see. */
export interface HiddenField<T> {
  get(holder: object): T | undefined;
  /** Attaches the value. An object takes it once. */
  set(holder: object, value: T): void;
}

/** A constructor that returns its argument makes a subclass add its private fields to that. */
const Adopting = function (holder: object): object {
  return holder;
} as unknown as new (holder: object) => object;

/**
 * Does the work of a `WeakMap` with a private field. What a `WeakMap` holds outlives the garbage
 * collector's quick passes, and in a suite of small tests that would be every scheduler.
 */
export function hiddenField<T>(): HiddenField<T> {
  return class Field extends Adopting {
    #value: T | undefined;

    static get(holder: object): T | undefined {
      return #value in holder ? holder.#value : undefined;
    }

    static set(holder: object, value: T): void {
      new Field(holder).#value = value;
    }
  };
}
