// This entry loads in its importer's format, as fast-check does, so that both see one fast-check. It
// reaches the rest of the kit by the name of the package, so that there is one copy of that too.
import { readConfigureGlobal } from "fast-check";
import { Origin } from "@tickwise/scheduler/internal/engine";
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import { exploreWithHooks, type RunHooks } from "@tickwise/testing/internal/search";
import * as verify from "@tickwise/testing/verify";
import type { CreateLimiter } from "./search/limiters/play.js";

export {
  ExploreError,
  LimiterError,
  type ExploreOptions,
  type VerifyLimiterOptions,
} from "@tickwise/testing/verify";
export { timelines, type TimelinesOptions } from "./search/timelines.js";

/** The `explore` of `@tickwise/testing/verify`, with fast-check's global `seed` and its hooks around each run. */
export const explore: typeof verify.explore = async (body, options = {}) =>
  exploreWithHooks(body, withGlobalSeed(options), {
    site: Origin.ofCallTo(explore),
    ...globalHooks(),
  });

/** The `verifyLimiter` of `@tickwise/testing/verify`, with fast-check's global `seed` as its default. */
export const verifyLimiter: typeof verify.verifyLimiter = async (
  create: CreateLimiter,
  limits: Parameters<typeof verify.verifyLimiter>[1],
  options: verify.VerifyLimiterOptions = {},
) => verify.verifyLimiter(create, limits, withGlobalSeed(options));

/** Only fast-check 4 has these settings. Version 5 has plugins, which only its own runs can call. */
function globalHooks(): RunHooks {
  const { asyncBeforeEach, beforeEach, asyncAfterEach, afterEach } = readConfigureGlobal();
  return { before: asyncBeforeEach ?? beforeEach, after: asyncAfterEach ?? afterEach };
}

function withGlobalSeed<Options extends { seed?: number }>(options: Options): Options {
  const { seed } = readConfigureGlobal();
  // What is no object of options goes on as it is, to be refused.
  if (seed === undefined || tagOf(options) !== "Object" || options.seed !== undefined)
    return options;
  return { ...options, seed: wholeSeed(seed) };
}

/** fast-check also takes a seed with a fraction, which it folds into the whole part. */
function wholeSeed(seed: number): number {
  return Number.isInteger(seed) ? seed : seed ^ ((seed - (seed | 0)) * 2 ** 32);
}
