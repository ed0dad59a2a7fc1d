export { ExploreError } from "./explore/explore-error.js";
export { explore, type ExploreOptions } from "./explore/explore.js";
export { timelines, type TimelinesOptions } from "./explore/timelines.js";
export { LimiterError } from "./limiters/limiter-error.js";
export { verifyLimiter, type VerifyLimiterOptions } from "./limiters/verify-limiter.js";
