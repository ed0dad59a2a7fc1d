// Jasmine has no hook that spans a spec and all its other hooks, and a framework's clean-up, such as that
// of Angular's TestBed, is declared before any spec file loads. This file alone reaches into Jasmine's
// lists of hooks to make up for that. test/versions/use-virtual-time.test.ts covers it.

type Declare = (hook: () => unknown) => void;

/** The globals of Jasmine's that the `jasmine` entry uses. */
export interface JasmineGlobals {
  readonly jasmine: { addMatchers(matchers: object): void };
  readonly beforeAll: Declare;
  readonly afterAll: Declare;
  readonly beforeEach: Declare;
  readonly afterEach: Declare;
}

/** A suite keeps its newest hook first. It runs the first list from its end, and the second from its start. */
interface Suite {
  readonly parentSuite?: Suite | null;
  readonly beforeFns: Hook[];
  readonly afterFns: Hook[];
}

interface Hook {
  suite: Suite;
}

/** Jasmine's globals, if it is the runner. */
export function jasmineGlobals(): JasmineGlobals | undefined {
  const globals = globalThis as Partial<JasmineGlobals>;
  return globals.jasmine?.addMatchers && globals.beforeEach && (globals as JasmineGlobals);
}

/** Two hooks that were declared in one suite. */
export interface HookPair {
  readonly isTopLevel: boolean;
  /** Makes them the first and the last of all hooks. Returns a function that takes them out again. */
  placeOutermost(): () => void;
}

/** Declares two hooks, and takes them out of their suite. Gives nothing, and leaves them there, if it cannot. */
export function takeHooks(first: () => unknown, last: () => unknown): HookPair | undefined {
  const { beforeEach, afterEach } = jasmineGlobals()!;
  const [before, after] = [overhear(() => beforeEach(first)), overhear(() => afterEach(last))];
  if (!before || before !== before.suite.beforeFns?.[0]) return undefined;
  const { suite } = before;
  if (!after || after !== suite.afterFns?.[0]) return undefined;
  suite.beforeFns.shift();
  suite.afterFns.shift();

  let top = suite;
  while (top.parentSuite) top = top.parentSuite;
  // After a failure, Jasmine skips the clean-up of suites whose set-up had not begun.
  before.suite = after.suite = top;
  const places = [
    [top.beforeFns, before],
    [top.afterFns, after],
  ] as const;
  return {
    isTopLevel: suite === top,
    placeOutermost() {
      for (const [list, hook] of places) list.push(hook);
      return () => places.forEach(([list, hook]) => list.splice(list.indexOf(hook), 1));
    },
  };
}

/** The hook that `declare` adds. From version 6 on, no object that Jasmine hands out leads to a suite. */
function overhear(declare: () => void): Hook | undefined {
  const arrays = Array.prototype as { unshift: (this: unknown[], ...items: unknown[]) => number };
  const real = arrays.unshift;
  let heard: Hook | undefined;
  arrays.unshift = function (...items) {
    if ((items[0] as Partial<Hook> | undefined)?.suite) heard = items[0] as Hook;
    return real.apply(this, items);
  };
  try {
    declare();
  } finally {
    arrays.unshift = real;
  }
  return heard;
}
