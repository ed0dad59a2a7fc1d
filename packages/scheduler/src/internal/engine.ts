// The door to the engine, for @tickwise/testing. Not for users: any release may change it.
export { asyncDrives } from "../engine/async-driver.js";
export type { Drive } from "../engine/drive.js";
export type { Engine, Gate, GateHandle } from "../engine/engine.js";
export { nodeModule } from "../engine/node-module.js";
export { describePlace, Origin } from "../engine/origin.js";
export { NOT_QUEUED } from "../engine/queue.js";
export {
  behind,
  isMakingRealTask,
  LONGEST_DELAY,
  REALS,
  queueRealTask,
  realNow,
  startRealTimer,
} from "../engine/real-tasks.js";
export { callersOf, lendFrames, markAsKit } from "../engine/stack-frames.js";
export { describeWork, withName, type Task, type TaskInfo } from "../engine/task.js";
export { engineOf, VIRTUAL_TIME_OPTIONS } from "../virtual/virtual-time-scheduler.js";
