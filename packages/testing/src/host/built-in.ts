import type { Patches } from "./patches.js";

/** A built-in function, as its stand-in sees it. */
export type BuiltIn = (this: unknown, ...args: unknown[]) => unknown;

/** Gives a stand-in the name and length of the real function. */
export function namedLike<T extends object>(real: { name: string; length: number }, standIn: T): T {
  return Object.defineProperties(standIn, {
    name: { value: real.name },
    length: { value: real.length },
  });
}

/**
 * Replaces a method, if it exists, by one that passes for it: the same name and length, and no
 * constructor. `virtual` is called while `read` gives something, and the real method otherwise.
 */
export function wrapMethod<T>(
  patches: Patches,
  target: object,
  key: string,
  read: () => T | undefined,
  virtual: (reading: T, real: BuiltIn, receiver: unknown, args: unknown[]) => unknown,
): void {
  patches.wrap(target as Record<string, BuiltIn>, key, (real) => {
    const methods: { standIn: BuiltIn } = {
      standIn(...args) {
        const reading = read();
        return reading === undefined ? real.apply(this, args) : virtual(reading, real, this, args);
      },
    };
    return namedLike(real, methods.standIn);
  });
}
