// What the kit knows of vitest that is no public API. Only the `vitest` entry imports vitest itself.
import { callSites, type Caller } from "@tickwise/scheduler/internal/engine";
import type { Runner } from "./runner.js";

export const VITEST: Runner = {
  name: "vitest",
  packages: ["vitest", "@vitest/runner", "@vitest/utils"],
  hasSandbox: true,
  loadsAuto: 'setupFiles: ["@tickwise/testing/auto"]',
};

type Calls = Record<string, (...args: unknown[]) => unknown>;

/** vitest's state in the process that runs a file. */
export interface VitestWorker {
  /** The line to its main process, over which `import()` gets its code. */
  rpc: Calls;
  /** The test or suite that is running. */
  readonly current?: unknown;
}

/** The calls on that line which load a module. */
export const VITEST_MODULE_CALLS = ["fetch", "resolve", "resolveId", "transform"];
/** What the runner awaits before a file's first test and after its last. That takes no time. */
export const VITEST_RUNNER_CALLS = [
  "onQueued",
  "onCollected",
  "resolveSnapshotPath",
  "snapshotSaved",
];

/** vitest's state, if it is the runner. */
export function vitestWorker(): VitestWorker | undefined {
  return (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__;
}

type WaitHelper = (condition: () => unknown, options: object) => unknown;

/** What `import "vitest"` gives, which its worker also keeps in a global. */
interface VitestApi {
  vi?: { waitFor?: WaitHelper; waitUntil?: WaitHelper };
  expect?: { poll?: WaitHelper };
}

const helperFiles = new WeakMap<VitestApi, string[] | undefined>();

/** `expect.poll` pauses through a utility: a promise's executor, `new Promise`, the utility, and the helper. */
export const WAIT_HELPER_DEPTH = 4;

/**
 * Whether a timer with these callers is set by `vi.waitFor`, `vi.waitUntil` or `expect.poll`. Gives
 * `undefined` if one of those cannot be found.
 */
export function isSetByWaitHelper(callers: readonly Caller[]): boolean | undefined {
  const files = filesOfWaitHelpers();
  return files && callers.slice(0, WAIT_HELPER_DEPTH).some(({ file }) => files.includes(file));
}

/** The names of these files change with each version. */
function filesOfWaitHelpers(): string[] | undefined {
  const api = (globalThis as { __vitest_index__?: VitestApi }).__vitest_index__;
  if (api && !helperFiles.has(api)) {
    const files = [api.vi?.waitFor, api.vi?.waitUntil, api.expect?.poll].map(fileOf);
    helperFiles.set(api, files.every((file) => file !== undefined) ? files : undefined);
  }
  return api && helperFiles.get(api);
}

/** A helper reads its options before it does anything, so a getter can see it and stop it there. */
function fileOf(helper: WaitHelper | undefined): string | undefined {
  let file: string | undefined;
  function get(): never {
    file = callSites(get, 1)[0]?.file;
    throw new Error("The helper has been seen.");
  }
  try {
    helper?.(() => true, Object.defineProperty({}, "timeout", { get }));
  } catch {
    // That is how it stops.
  }
  return file;
}
