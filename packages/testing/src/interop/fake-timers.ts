// How the kit's stand-ins live beside @sinonjs/fake-timers (vitest's and Jest's) and beside spies.

/** Older fake timers that are undone meanwhile delete a global unless they find their mark on it. */
export function keepFakeTimersMark(covered: object, standIn: object): void {
  if ("hadOwnProperty" in covered)
    Object.assign(standIn, { hadOwnProperty: covered.hadOwnProperty });
}

/** Whether fake timers put this on a global. Newer ones have no mark, but their clock lists its `methods`. */
export function isFakeTimer(value: unknown): boolean {
  const fake = Object(value) as { clock?: { methods?: unknown } };
  return "hadOwnProperty" in fake || fake.clock?.methods !== undefined;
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
