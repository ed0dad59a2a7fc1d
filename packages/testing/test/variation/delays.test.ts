import { expect, test } from "vitest";
import { formatReplay, parseReplay } from "../../src/variation/delays.js";

// These are stored in users' reports, so they must keep their meaning.
test.for([
  ["flaky1:05f4307fbcaa:timer:f456f669.3+10:1:7:0", "timer", 10, 0],
  ["flaky1:05f4307fbcaa:callback:f456f669.3+60000:60000:7:3600000", "callback", 60_000, 3_600_000],
  ["flaky1:05f4307fbcaa:early:f456f669.3+1:1:7:real", "early", 1, null],
  ["flaky1:05f4307fbcaa:queue:f456f669.3+2:1:7:0", "queue", 2, 0],
])("%s is read, and written back", ([text, kind, ms, allowance]) => {
  const delay = { kind, site: "f456f669", occurrence: 3, ms };
  expect(parseReplay(` ${text}\n`)).toEqual({
    test: "05f4307fbcaa",
    delay,
    realMs: ms === 60_000 ? ms : 1,
    seed: 7,
    allowance,
  });
  expect(formatReplay(parseReplay(text))).toBe(text);
});

test.for([
  "",
  "v1:t0.1+2",
  "flaky2:05f4307fbcaa:timer:f456f669.1+10:1:1:0",
  "flaky1:05f4307fbcaa:timer:f456f669.1+10:1:1",
  "flaky1:05f4307fbcaa:pause:f456f669.1+10:1:1:0",
  "flaky1:05f4307fbcaa:timer:f456f669.0+10:1:1:0",
  "flaky1:05f4307fbcaa:timer:f456f669.1+0:1:1:0",
  "flaky1:05f4307fbcaa:timer:f456f669.1+60001:1:1:0",
  "flaky1:05f4307fbcaa:early:f456f669.1+2:1:1:0",
  "flaky1:05f4307fbcaa:timer:f456f669.1+10:1:4294967296:0",
])("%j is malformed", (text) => expect(parseReplay(text)).toBeUndefined());
