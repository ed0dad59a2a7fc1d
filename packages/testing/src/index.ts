export * from "./test-scheduler.js";
