// The wording and checking that @tickwise/testing shares. Not for users: any release may change it.
export * from "../input/check.js";
export * from "../input/clock-time.js";
export { isDate, toEpochMs } from "../input/instant.js";
export { trampoline } from "../scheduling/trampoline.js";
export { pointAtCallerOf } from "../stacks/frames.js";
export * from "../text/format-value.js";
export * from "../text/words.js";
export { onAbort } from "../time/abort.js";
export { virtualZone } from "../time/host-zone.js";
export { resolveZone } from "../time/zone-names.js";
export { formatOffset, fromLocal, offsetAt, toLocal } from "../time/zones.js";
