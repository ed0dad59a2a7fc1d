// Mocha has no hook that spans a test and all its other hooks. One that is added to the root suite while
// the tests run is the last. To make one the first takes Mocha's private list, which this file alone
// reaches for. test/versions/use-virtual-time.test.ts covers it.

/** What `this` is in a hook. */
export interface HookContext {
  /** The hook itself. */
  readonly test: { readonly parent: Suite; error(error: unknown): void };
  readonly currentTest?: { readonly state?: string };
}

type Hook = (this: HookContext) => unknown;

/** A `describe`, or the root that all files share. */
export interface Suite {
  readonly parent?: Suite;
  beforeEach(title: string, hook: Hook): unknown;
  afterEach(title: string, hook: Hook): unknown;
  afterAll(title: string, hook: Hook): unknown;
  getHooks?(name: string): unknown[];
}

/** Mocha's `before`, in whichever of its interfaces is in use. */
export function mochaBefore(): ((title: string, hook: Hook) => void) | undefined {
  const { before, suiteSetup } = globalThis as Record<string, unknown>;
  return [before, suiteSetup].find((each) => typeof each === "function") as never;
}

/** The suite around all others. */
export function rootOf(suite: Suite): Suite {
  return suite.parent ? rootOf(suite.parent) : suite;
}

/** Makes the `beforeEach` that a suite got last its first. Says whether it could. */
export function putNewestFirst(suite: Suite): boolean {
  const hooks = suite.getHooks?.("beforeEach");
  hooks?.unshift(hooks.pop());
  return hooks !== undefined;
}
