// Jest has no hook that spans a test and its other hooks, and runs none for concurrent tests. This
// file alone reads jest-circus's private state to make up for that. The consumer checks cover it.

type TestFunction = (this: unknown, ...args: unknown[]) => unknown;

interface Hook {
  readonly fn: unknown;
}

interface Block {
  readonly children: (Block | Test)[];
  readonly hooks: Hook[];
}

interface Test {
  readonly concurrent: boolean;
  readonly errors: unknown[];
  fn: TestFunction;
}

interface State {
  readonly rootDescribeBlock: Block;
  readonly currentDescribeBlock: Block;
  readonly currentlyRunningTest: Test | null | undefined;
}

export function circusState(): State {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === "JEST_STATE_SYMBOL",
  );
  if (key) return Reflect.get(globalThis, key) as State;
  throw new Error(
    "useVirtualTime needs Jest's default runner, jest-circus. Call it in a test file or in setupFilesAfterEnv, not in setupFiles.",
  );
}

/** Makes a block's two hooks the first and the last of all. Returns a function that takes them out. */
export function moveOutermost(block: Block, first: unknown, last: unknown): () => void {
  const take = (from: Block, fn: unknown): Hook[] =>
    from.hooks.splice(
      from.hooks.findIndex((hook) => hook.fn === fn),
      1,
    );
  const root = circusState().rootDescribeBlock;
  const [before, after] = [take(block, first), take(block, last)];
  // Behind those of an outer useVirtualTime, so that the innermost clock is installed last.
  root.hooks.splice(moved, 0, ...before);
  root.hooks.splice(root.hooks.length - moved, 0, ...after);
  moved++;
  return () => {
    moved--;
    take(root, first);
    take(root, last);
  };
}
let moved = 0;

/** The concurrent tests in a block, at any depth. */
export function concurrentTests({ children }: Block): Test[] {
  return children.flatMap((child) =>
    "children" in child ? concurrentTests(child) : child.concurrent ? [child] : [],
  );
}
