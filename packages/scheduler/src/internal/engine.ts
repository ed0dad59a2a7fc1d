// The door to the engine, for @tickwise/testing. Not for users: any release may change it.
export { driveAsync } from "../engine/async-driver.js";
export { Drive } from "../engine/drive.js";
export { nodeModule } from "../engine/node-module.js";
export { describePlace, Origin } from "../engine/origin.js";
export { NOT_QUEUED } from "../engine/queue.js";
export type { RunLoop } from "../engine/run-loop.js";
export { markAsKit } from "../engine/stack-frames.js";
export { describeWork, withName, type Task, type TaskInfo } from "../engine/task.js";
export { loopOf, VIRTUAL_TIME_OPTIONS } from "../virtual/virtual-time-scheduler.js";
