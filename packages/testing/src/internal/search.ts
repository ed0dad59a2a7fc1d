// What the fast-check entry builds on. Not for users: any of it may change in any release.
export { exploreWithHooks } from "../search/races/explore.js";
export type { RunHooks } from "../search/races/runner.js";
