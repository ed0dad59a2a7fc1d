// What a stand-in needs to pass for the real thing, also before other tools that replace globals.

/** Gives a stand-in the name and length of the real function. */
export function namedLike<T extends object>(real: { name: string; length: number }, standIn: T): T {
  return Object.defineProperties(standIn, {
    name: { value: real.name },
    length: { value: real.length },
  });
}

/** A proxy has the real name already, and would hand a new one on to the real function. */
export function passFor(real: unknown, virtual: unknown): void {
  if (typeof real !== "function" || typeof virtual !== "function") return;
  if (virtual.name !== real.name || virtual.length !== real.length) namedLike(real, virtual);
  // Fake timers that are undone meanwhile delete a global unless they find this mark on it.
  if ("hadOwnProperty" in real) Object.assign(virtual, { hadOwnProperty: real.hadOwnProperty });
}

/** After each file, Jest 30 guts whatever was put on the global object: through a proxy, the real `Date`. */
export function keepFromJest(standIn: object): void {
  if (!(Symbol.for("$$jest-deletion-mode") in globalThis)) return;
  defineLikeBuiltIn(standIn, Symbol.for("$$jest-protect-from-deletion"), []);
}

/** Whether what the stand-in covered was someone's fake, and they have put the real one back since. */
export function wasUndone(covered: unknown, current: unknown, key: string): boolean {
  const isFake = (value: unknown): boolean =>
    typeof value === "function" &&
    ["clock", "isFake", "mock", "isSinonProxy"].some((mark) => mark in value);
  return (
    isFake(covered) || (typeof current === "function" && current.name === key && !isFake(current))
  );
}

/** Sets a property as built-in methods are: changeable, and not enumerable if it is new. */
export function defineLikeBuiltIn(target: object, key: PropertyKey, value: unknown): void {
  Reflect.defineProperty(target, key, { value, configurable: true, writable: true });
}
