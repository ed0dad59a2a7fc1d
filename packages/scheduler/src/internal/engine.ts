// The door to the engine, for @tickwise/testing. Not for users: any release may change it.
export { onAsyncDrive, type AsyncDrive } from "../engine/async-drives.js";
export type { Drive } from "../engine/drive.js";
export { listGates } from "../engine/drive-errors.js";
export type { Engine, DriveWait, Position, WaitListener } from "../engine/engine.js";
export type { Gate, GateHandle, GateState } from "../engine/gates.js";
export { NOT_QUEUED, Queue } from "../engine/queue.js";
export { listTasks } from "../engine/queue-views.js";
export { StuckError, type StuckKind } from "../engine/stuck-error.js";
export {
  describeWork,
  withName,
  type QueuedTask,
  type Task,
  type TaskInfo,
} from "../engine/task.js";
export { nodeModule } from "../real-time/node-module.js";
export { behind, REALS } from "../real-time/real-functions.js";
export {
  blockFor,
  isMakingRealTask,
  LONGEST_DELAY,
  queueRealTask,
  realDateNow,
  realHrtime,
  realNow,
  replaceRealTime,
  runRealTasksWith,
  startRealTimer,
} from "../real-time/real-time.js";
export { callSites, callSitesIfBelow, type Caller } from "../stacks/call-sites.js";
export { markAsKit, packageOf } from "../stacks/frames.js";
export { describePlace, Origin } from "../stacks/origin.js";
export { createEngine, engineOf, VIRTUAL_TIME_OPTIONS } from "../virtual/engines.js";
