const LONGEST = 2 ** 31 - 1;

interface NodeProcess {
  emitWarning?(message: string, type: string): void;
}

/** A delay as Node reads it. Where Node waits 1 ms for want of a usable delay, this gives 0. */
export function nodeDelay(delay: unknown): number {
  const ms = (delay as number) * 1;
  if (ms > LONGEST) {
    (globalThis as { process?: NodeProcess }).process?.emitWarning?.(
      `${ms} does not fit into a 32-bit signed integer.\nTimeout duration was set to 1.`,
      "TimeoutOverflowWarning",
    );
    return 1;
  }
  if (ms >= 1) return Math.trunc(ms);
  return ms > 0 ? 1 : 0;
}

/** A delay as browsers read it: a 32-bit integer, which wraps round when it is too large. */
export function browserDelay(delay: unknown): number {
  return Math.max(0, (delay as number) | 0);
}
