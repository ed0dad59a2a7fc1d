// What @tickwise/testing builds on. Not for users: any of it may change in any release.
export { trampoline } from "./scheduling/trampoline.js";
export * from "./support/check.js";
export * from "./support/format-value.js";
export { hiddenField, type HiddenField } from "./support/hidden-field.js";
export { isDate, toEpochMs } from "./support/instant.js";
export { nodeModule } from "./support/node-module.js";
export * from "./support/words.js";
export { onAbort } from "./time/wait.js";
export { fromLocal } from "./time/zones.js";
export { driveAsync } from "./virtual/async-driver.js";
export { Drive } from "./virtual/drive.js";
export { describePlace, Origin } from "./virtual/origin.js";
export { NOT_QUEUED } from "./virtual/queue.js";
export type { RunLoop } from "./virtual/run-loop.js";
export { markAsKit } from "./virtual/stack-frames.js";
export { describeWork, withName, type Task, type TaskInfo } from "./virtual/task.js";
export { loopOf, VIRTUAL_TIME_OPTIONS } from "./virtual/virtual-time-scheduler.js";
