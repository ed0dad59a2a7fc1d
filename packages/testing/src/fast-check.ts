// This entry loads in its importer's format, as fast-check does, so that both see one fast-check. It
// reaches the rest of the kit by the name of the package, so that there is one copy of that too.
import { readConfigureGlobal } from "fast-check";
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import * as verify from "@tickwise/testing/verify";

export {
  ExploreError,
  LimiterError,
  type ExploreOptions,
  type VerifyLimiterOptions,
} from "@tickwise/testing/verify";
export { timelines, type TimelinesOptions } from "./search/timelines.js";

/** The `explore` of `@tickwise/testing/verify`, with fast-check's global `seed` and its hooks around each run. */
export const explore: typeof verify.explore = async (body, options) =>
  verify.explore(withGlobalHooks(body), withGlobalSeed(options));

/** The `verifyLimiter` of `@tickwise/testing/verify`, with fast-check's global `seed` as its default. */
export const verifyLimiter: typeof verify.verifyLimiter = async (create, limits, options) =>
  verify.verifyLimiter(create, limits, withGlobalSeed(options));

/** Only fast-check 4 has these settings. Version 5 has plugins, which only its own runs can call. */
function withGlobalHooks(body: Parameters<typeof verify.explore>[0]): typeof body {
  const settings = readConfigureGlobal();
  type Hook = (() => unknown) | undefined;
  const before = (settings.asyncBeforeEach ?? settings.beforeEach) as Hook;
  const after = (settings.asyncAfterEach ?? settings.afterEach) as Hook;
  if (typeof body !== "function" || (!before && !after)) return body;
  return async (scheduler) => {
    await before?.();
    try {
      return await body(scheduler);
    } finally {
      await after?.();
    }
  };
}

function withGlobalSeed<Options extends { seed?: number }>(options: Options | undefined) {
  const { seed } = readConfigureGlobal();
  if (seed === undefined || options?.seed !== undefined) return options;
  // What is no object of options goes on as it is, to be refused.
  if (options !== undefined && tagOf(options) !== "Object") return options;
  return { ...options, seed: wholeSeed(seed) };
}

/** fast-check also takes a seed with a fraction, which it folds into the whole part. */
function wholeSeed(seed: number): number {
  return Number.isInteger(seed) ? seed : seed ^ ((seed - (seed | 0)) * 2 ** 32);
}
