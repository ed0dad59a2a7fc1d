export { LawError, type VerifyOptions } from "./search/laws.js";
export { LimiterError } from "./search/limiters/limiter-error.js";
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
