import { Patches } from "./patches.js";
import { callSites } from "./platform.js";
import { currentScope, innermost, storage, type Scope } from "./scopes.js";

interface Seeded {
  readonly scope: Scope;
  readonly seed: () => number;
  next: (() => number) | undefined;
  /** How many more draws are checked for who made them, which takes a stack. */
  checks: number;
}

const CALLER_CHECKS = 100;
/** The scopes that have a sequence of their own. The innermost is last. */
const seeded: Seeded[] = [];
const patches = new Patches();

/**
 * Numbers from 0 up to 1, with 53 random bits: a Weyl sequence through a 32-bit mixer. Stored
 * replays name a seed, so what a seed gives must never change.
 */
export function randomFrom(seed: number): () => number {
  const mix = (value: number): number => {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  };
  let state = mix(seed);
  const bits = (): number => mix((state = (state + 0x9e3779b9) | 0));
  return () => ((bits() >>> 5) * 2 ** 26 + (bits() >>> 6)) / 2 ** 53;
}

/** Seeds `Math.random` for the code in the current scope. Returns a function that undoes it. */
export function seedRandom(seed: () => number): () => void {
  if (seeded.length === 0) patches.apply(() => patchRandom(patches));
  const entry = { scope: currentScope(), seed, next: undefined, checks: CALLER_CHECKS };
  seeded.push(entry);
  return () => {
    seeded.splice(seeded.indexOf(entry), 1);
    if (seeded.length === 0) patches.restore();
  };
}

/** `Math.random`, unless the test has put its own there. */
export function patchRandom(to: Patches): void {
  // oxlint-disable-next-line typescript/unbound-method -- it is only looked at
  if (!Function.prototype.toString.call(Math.random).includes("[native code]")) return;
  to.wrap(
    Math,
    "random",
    (real) =>
      function random(): number {
        const entry = seeded.length > 0 ? innermost(seeded) : undefined;
        if (!entry || (entry.checks > 0 && isCalledByTooling(random))) return real();
        entry.checks--;
        return (entry.next ??= randomFrom(entry.seed()))();
      },
  );
}

/**
 * Node's own draws would shift the sequence, and so would those of Jest, which sorts a source map
 * with random pivots the first time that it formats a stack. No caller can be had during that.
 */
function isCalledByTooling(random: unknown): boolean {
  if (!storage) return false;
  const [caller] = callSites(random, 1);
  return caller === undefined || caller.file.startsWith("node:");
}
