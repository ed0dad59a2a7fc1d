import { callSites } from "@tickwise/scheduler/internal/engine";
import { scopesAreIsolated } from "../scope/scopes.js";

/** So many draws of a run are checked for who makes them, which takes a stack. */
const CALLER_CHECKS = 100;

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

/** What `Math.random` gives in one run. */
export class Draws {
  #sequence: (() => number) | undefined;
  #checksLeft = CALLER_CHECKS;

  /** @param seed Is asked at the first draw. */
  constructor(private readonly seed: () => number) {}

  /** Whether the code has drawn a number. */
  get hasDrawn(): boolean {
    return this.#sequence !== undefined;
  }

  /** The next number for the caller of `standIn`, or `undefined` if that is to get a real one. */
  next(standIn: unknown): number | undefined {
    if (this.#checksLeft > 0 && isCalledByTooling(standIn)) return undefined;
    this.#checksLeft--;
    return (this.#sequence ??= randomFrom(this.seed()))();
  }
}

/**
 * Node's own draws would shift the sequence, and so would those of Jest, which sorts a source map
 * with random pivots the first time that it formats a stack. No caller can be had during that.
 */
function isCalledByTooling(random: unknown): boolean {
  if (!scopesAreIsolated) return false;
  const [caller] = callSites(random, 1);
  return caller === undefined || caller.file.startsWith("node:");
}
