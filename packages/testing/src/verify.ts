export { LawError, type VerifyOptions } from "./search/laws.js";
export type { LimiterLaw } from "./search/limiters/contract.js";
export type { HttpApp, HttpRequest } from "./search/limiters/http/apps.js";
export {
  verifyHttpLimiter,
  type HttpLimiterLaw,
  type VerifyHttpLimiterOptions,
} from "./search/limiters/http/verify-http-limiter.js";
export { LimiterError, type FailingRequest } from "./search/limiters/limiter-error.js";
export type { LimiterRequest } from "./search/limiters/sender.js";
export type {
  DebounceContract,
  ThrottleContract,
  ThrottleLaw,
} from "./search/limiters/throttles/terms.js";
export {
  verifyDebounce,
  verifyThrottle,
  type VerifyThrottleOptions,
} from "./search/limiters/throttles/verify-throttle.js";
export { verifyLimiter, type VerifyLimiterOptions } from "./search/limiters/verify-limiter.js";
export { ExploreError } from "./search/races/explore-error.js";
export { explore, type ExploreOptions } from "./search/races/explore.js";
export type { OperatorTools } from "./search/operators/doubles.js";
export type { OperatorLaw } from "./search/operators/laws/laws.js";
export {
  verifyOperator,
  type MakeOperator,
  type VerifyOperatorOptions,
} from "./search/operators/verify-operator.js";
