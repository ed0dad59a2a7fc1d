// The wording and checking that @tickwise/testing shares. Not for users: any release may change it.
export * from "../input/check.js";
export { isDate, toEpochMs } from "../input/instant.js";
export { trampoline } from "../scheduling/trampoline.js";
export * from "../text/format-value.js";
export * from "../text/words.js";
export { onAbort } from "../time/wait.js";
export { fromLocal } from "../time/zones.js";
