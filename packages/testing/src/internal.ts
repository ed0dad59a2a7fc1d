// What the vitest and fast-check entries build on. Not for users: any of it may change in any release.
// Those entries load as ES modules beside a main entry that Node loads as CommonJS. They reach this
// by the name of the package, so that all share one copy of the kit.
export type { Failure } from "./assert/failure.js";
export { firstWrongRefusal } from "./assert/rates/admission.js";
export { limitInWords, readLimit, type CheckedLimit } from "./assert/rates/limit.js";
export { modelOfAll } from "./assert/rates/models/model-of.js";
export { originOf } from "./assert/rates/models/windows.js";
export { longestWait } from "./assert/rates/needless-wait.js";
export { inWords } from "./doubles/identity.js";
export type { Playing, Variation } from "./doubles/playback.js";
export { stages, type Stage } from "./doubles/stage.js";
export { inTimeOrder } from "./records/read.js";
export { asCall } from "./report/as-call.js";
export { formatCast } from "./runs/cast.js";
export {
  TestTime,
  virtualTime,
  type VirtualTime,
  type UseVirtualTimeOptions,
} from "./runners/test-time.js";
export { matchers, type TickwiseMatchers } from "./runners/matchers.js";
export { recordSerializer } from "./runners/serializer.js";
