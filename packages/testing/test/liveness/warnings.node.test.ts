import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Notes } from "../../src/liveness/notes.js";
import { warn, warnAtExit, warnOfMissing } from "../../src/liveness/warnings.js";
import { imitate } from "../imitation/globals.js";
import { here, thrownBy } from "../support.js";

afterEach(() => void vi.unstubAllEnvs());

describe("a warning of a pass", () => {
  test("comes once for each line, whatever it says", () => {
    const emit = imitate(process, "emitWarning");
    const places = ["first", "second"].map((message) => (warn(message), here()));
    const other = (warn("first"), here());
    expect(emit.mock.calls).toEqual(
      [places[0], other].map((place) => [
        expect.stringContaining(`first\n\nThe check is at ${place}`),
        "TickwiseWarning",
      ]),
    );
  });

  test("that has no line comes once for each message, on the console if there is no process", () => {
    const print = imitate(console, "warn");
    vi.stubGlobal("process", undefined);
    try {
      for (const message of ["one", "two", "one"]) warn(message, null);
    } finally {
      vi.unstubAllGlobals();
    }
    expect(print.mock.calls).toEqual([["TickwiseWarning: one"], ["TickwiseWarning: two"]]);
  });

  test("is thrown each time under strict", () => {
    vi.stubEnv("TICKWISE", "strict");
    for (let i = 0; i < 2; i++) {
      const error = thrownBy(() => warn("told", null));
      expect(error).toMatchObject({ name: "TickwiseWarning", message: "told" });
    }
  });
});

describe("a warning of the set-up", () => {
  test("comes once, and says what follows and what to try", () => {
    const emit = imitate(process, "emitWarning");
    for (let i = 0; i < 2; i++) warnOfMissing("A runner", "hooks are real");
    expect(emit.mock.calls).toEqual([
      [
        expect.stringMatching(/^This version of A runner.*so hooks are real\. Update/),
        "TickwiseWarning",
      ],
    ]);
  });

  test("is an uncaught error under strict", () => {
    vi.stubEnv("TICKWISE", "strict");
    const queue = imitate(globalThis, "queueMicrotask");
    warnOfMissing("Another runner", "hooks are real");
    queue.mock.calls.forEach(([task]) => expect(task).toThrow("This version of Another runner"));
    expect(queue).toHaveBeenCalledOnce();
  });

  test.for([
    ["", 0, 0],
    ["strict", 0, 1],
    ["strict", 7, 7],
  ])("at exit, with TICKWISE=%s, turns the code %d into %d", ([switches, before, after]) => {
    const [print, { exitCode }] = [imitate(console, "warn"), process];
    onTestFinished(() => void (process.exitCode = exitCode));
    vi.stubEnv("TICKWISE", switches);
    process.exitCode = before;
    warnAtExit("told");
    expect([print.mock.calls, process.exitCode]).toEqual([[["TickwiseWarning: told"]], after]);
  });
});

test.for([
  ["", 0],
  [" strict,, trace ", 1],
])("with TICKWISE=%j, a note is printed %d times", ([switches, count]) => {
  const [print, notes] = [imitate(console, "warn"), new Notes()];
  vi.stubEnv("TICKWISE", switches);
  for (const to of [5, 9])
    notes.add("a", { guess: "unanswered", subject: () => "a socket", waited: 1, from: 0, to });
  expect(print.mock.calls.flat()).toEqual(
    Array(count).fill(expect.stringContaining("stopped waiting for a socket")),
  );
});
