import type { Patches } from "./patches.js";

/** A built-in function, as its stand-in sees it. */
export type BuiltIn = (this: unknown, ...args: unknown[]) => unknown;
export type Methods = Record<string, BuiltIn>;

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
    return methods.standIn;
  });
}
