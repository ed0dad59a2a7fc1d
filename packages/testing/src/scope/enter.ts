import { currentScope, scopesAreIsolated, type Entry, type Scope } from "./scopes.js";

/** What to put the code of a scope on. */
export interface EnterOptions extends Entry {
  /** The host whose clock then moves by itself. */
  readonly autoTick?: Entry["time"];
}

/**
 * The one way to put code on a clock. If a part cannot be attached, nothing is left changed.
 * Returns a function that leaves, once.
 */
export function enter(options: EnterOptions, scope: Scope = currentScope()): () => void {
  const { time, io, variation, test, searches, isRun, autoTick } = options;
  if (isRun && time && !scopesAreIsolated) checkNoOtherRun(time, scope);
  const undos: (() => void)[] = [];
  const leave = (): void => {
    while (undos.length > 0) undos.pop()!();
  };
  try {
    if (time) undos.push(time.attach());
    if (io) undos.push(io.attach());
    if (variation) undos.push(variation.attach());
    undos.push(scope.add({ time, io, variation, test, searches, isRun }));
    // Its turns, and so the tasks that they run, belong to the scope.
    if (autoTick) undos.push(scope.run(() => autoTick.startAutoTick()));
  } catch (error) {
    leave();
    throw error;
  }
  return leave;
}

function checkNoOtherRun(time: Entry["time"], scope: Scope): void {
  if (!scope.entries.some((other) => other.isRun && other.time && other.time !== time)) return;
  throw new Error(
    "Another scheduler's async run has the host's time installed, and without Node's " +
      "AsyncLocalStorage the two cannot be kept apart. Await one run before starting the next, " +
      "or use new TestScheduler({ host: false }).",
  );
}
