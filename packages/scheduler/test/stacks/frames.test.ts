import { expect, test } from "vitest";
import { callersOf, lendFrames, markAsKit, packageOf } from "../../src/stacks/frames.js";

const stack = (...lines) => ({ stack: ["Error", ...lines].join("\n") });
const RXJS =
  "    at Object.next (/app/node_modules/rxjs/dist/cjs/internal/operators/debounceTime.js:31:12)";
const LODASH = "    at startTimer (/app/node_modules/lodash/lodash.js:10:20)";

test.for([
  ["    at poll (/app/poll.ts:12:34)", "/app/poll.ts:12:34"],
  ["    at /app/poll.ts:12:34", "/app/poll.ts:12:34"],
  ["    at async /app/poll.ts:1:2", "/app/poll.ts:1:2"],
  ["    at file:///my app/poll.js:1:2", "/my app/poll.js:1:2"],
  [String.raw`    at poll (C:\app\poll.js:1:2)`, String.raw`C:\app\poll.js:1:2`],
  ["    at C:/proj/a.test.ts:1:2", "C:/proj/a.test.ts:1:2"],
  ["    at poll (file:///C:/my%20app/poll.js:1:2)", "C:/my app/poll.js:1:2"],
  ["    at file:///100%/poll.js:1:2", "/100%/poll.js:1:2"],
  [String.raw`    at poll (\\host\share\poll.js:1:2)`, String.raw`\\host\share\poll.js:1:2`],
  ["    at poll (http://localhost:3000/poll.ts?v=123:1:2)", "http://localhost:3000/poll.ts:1:2"],
  ["poll@https://localhost/poll.js:1:2", "https://localhost/poll.js:1:2"],
  ["    at listOnTimeout (node:internal/timers:581:17)", undefined],
  ["    at new Promise (<anonymous>)", undefined],
])("the frame %s", ([frame, place]) => {
  expect(callersOf(stack(frame)).user).toBe(place);
});

test("libraries count only where they lie inside the user's line", () => {
  const user = "    at /app/poll.ts:1:2";
  expect(callersOf(stack(RXJS, LODASH, user))).toEqual({
    user: "/app/poll.ts:1:2",
    library: "/app/node_modules/lodash/lodash.js:10:20",
    rxjs: "debounceTime",
    packages: ["rxjs", "lodash"],
    isInTask: false,
  });
  expect(callersOf(stack(user, RXJS, LODASH))).toEqual({
    user: "/app/poll.ts:1:2",
    packages: [],
    isInTask: false,
  });
  expect(callersOf(stack(RXJS, LODASH)).library).toContain("lodash.js");
});

test("frames of the kit, and those below the run loop, are not the user's", () => {
  markAsKit(stack("    at /vendor/kit/dist/cjs/registry.js:1:1"));
  const frames = [
    "    at /vendor/kit/dist/cjs/hot.js:3:4",
    "    at RunLoop.runQueuedTask (/x.js:1:1)",
  ];
  expect(callersOf(stack(...frames, "    at /app/test.ts:1:2")).user).toBeUndefined();
});

test("a marker without a readable stack marks nothing", () => {
  markAsKit(stack());
  markAsKit(stack("    at /bundle.js:1:1"));
  expect(callersOf(stack("    at /bundle.js:1:2")).user).toBe("/bundle.js:1:2");
});

test.for([
  ["from the first that is not the kit's", ["KIT", "BARE", "APP", "KIT"], ["APP", "KIT"]],
  ["all that name a place, if each is the kit's", ["KIT", "BARE", "KIT"], ["KIT", "KIT"]],
  ["none, if none names a place", ["BARE"], undefined],
])("an error is lent the frames %s", ([, given, lent]) => {
  markAsKit(stack("    at /lender/dist/index.js:1:1"));
  const frames = {
    KIT: "    at /lender/dist/index.js:3:4",
    BARE: "    at new Promise (<anonymous>)",
    APP: "    at /app/test.ts:1:2",
  };
  const lines = (names) => names.map((name) => frames[name]);
  const error = Object.assign(new Error("no"), { stack: "its own" });
  expect(lendFrames(stack(...lines(given)), error).stack).toBe(
    lent ? ["Error: no", ...lines(lent)].join("\n") : "its own",
  );
});

test("a stack that cannot be read has no callers", () => {
  const unreadable = {
    get stack() {
      throw new Error("a broken source map");
    },
  };
  expect(callersOf(unreadable)).toEqual({ packages: [], isInTask: false });
});

test("on Windows, the kit's frames are known in any spelling of their path", () => {
  markAsKit(stack(String.raw`    at c:\kit\dist\cjs\registry.js:1:1`));
  const frames = ["    at C:/kit/dist/cjs/hot.js:3:4", "    at file:///C:/kit/dist/esm/a.js:3:4"];
  expect(callersOf(stack(...frames, "    at C:/proj/a.test.ts:1:2")).user).toBe(
    "C:/proj/a.test.ts:1:2",
  );
});

test.for([
  ["/app/node_modules/pg-pool/index.js:1:2", "pg-pool"],
  ["/app/node_modules/.pnpm/a@1/node_modules/@scope/a/dist/a.js", "@scope/a"],
  [String.raw`C:\app\node_modules\@scope\a\a.js`, "@scope/a"],
  ["/app/node_modules/.vite/deps/a.js", undefined],
  ["/app/src/a.js", undefined],
])("the package of %s is %s", ([place, name]) => expect(packageOf(place)).toBe(name));
