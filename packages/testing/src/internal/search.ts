// What the fast-check entry builds on. Not for users: any of it may change in any release. That entry loads as
// an ES module, and reaches this by the name of the package, so that all share one copy of the kit.
export {
  describeWork,
  engineOf,
  LONGEST_DELAY,
  realNow,
} from "@tickwise/scheduler/internal/engine";
export type { Failure } from "../assert/failure.js";
export { firstWrongRefusal } from "../assert/rates/admission.js";
export { isCrash } from "../assert/crash.js";
export { limitInWords, readLimit, type CheckedLimit } from "../assert/rates/limit.js";
export { toleranceInWords } from "../assert/rates/models/gaps.js";
export { modelOfAll } from "../assert/rates/models/model-of.js";
export { originOf } from "../assert/rates/models/windows.js";
export { longestWait } from "../assert/rates/needless-wait.js";
export { callInWords, inWords, nth } from "../doubles/identity.js";
export { stages, type Stage } from "../doubles/stage.js";
export type {
  Calling,
  CallPlan,
  Moment,
  Playing,
  Setting,
  Variation,
} from "../doubles/variation.js";
export { randomFrom } from "../host/random.js";
export { inTimeOrder } from "../records/read.js";
export { asCall } from "../report/as-call.js";
export { CallSite } from "../runs/call-site.js";
export { formatCast } from "../runs/cast.js";
export type { Suspicion } from "../runs/deadlock.js";
export { runVaried, type Fault } from "../runs/varied-run.js";
export { surroundingsOf } from "../test-scheduler.js";
