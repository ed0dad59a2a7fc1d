// What the vitest entry builds on. Not for users. That entry is ESM-only, and reaches this by the
// name of the package so that it shares one copy of the kit with the main entry.
export { Fixture } from "./runners/fixture.js";
export { matchers, type TickwiseMatchers } from "./runners/matchers.js";
export { recordSerializer } from "./runners/serializer.js";
