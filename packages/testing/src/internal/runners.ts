// What the vitest entry builds on. Not for users: any of it may change in any release. That entry loads as
// an ES module, and reaches this by the name of the package, so that all share one copy of the kit.
export {
  TestTime,
  virtualTime,
  type VirtualTime,
  type UseVirtualTimeOptions,
} from "../runners/test-time.js";
export { learnLocators, vitestPage } from "../interop/vitest-browser.js";
export { matchers, type TickwiseMatchers } from "../runners/matchers.js";
export { recordSerializer } from "../runners/serializer.js";
