// What a stand-in needs to pass for the real thing.
import { keepFakeTimersMark } from "../interop/fake-timers.js";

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
  keepFakeTimersMark(real, virtual);
}

/** Sets a property as built-in methods are: changeable, and not enumerable if it is new. */
export function defineLikeBuiltIn(target: object, key: PropertyKey, value: unknown): void {
  Reflect.defineProperty(target, key, { value, configurable: true, writable: true });
}
