import { describe, expect, test } from "vitest";
import { childOn, spawn } from "../../imitation/children.js";
import { activeHandles, resource } from "../../imitation/handles.js";
import { useEventLoop } from "../../imitation/real-time.js";
import { after, paceBeside, raceOf, sleepBeside } from "./support.js";

useEventLoop();

describe("a child that the code starts", () => {
  const paceIf = (at500) =>
    paceBeside(() => {
      const child = spawn();
      after(500, () => at500(child));
    });

  test("and that stays silent gets real pace until ioTimeout, and then a note", async () => {
    expect(await sleepBeside(spawn)).toMatchObject({
      pace: "real pace until 2000",
      notes: [
        "a child process started at HERE, which was silent for 2000 ms of real time, so the clock " +
          "went on from 25 to 3600000 without it. If it is just slow, raise ioTimeout.",
      ],
    });
  });

  test.for([
    ["prints", "real pace until 2500", (child) => child.print()],
    ["sends a message", "real pace until 2500", (child) => child.channel.bytesRead++],
    ["exits", "real pace until 500", (child) => child.exit()],
  ])("and that %s after 500 ms means: %s", async ([, pace, at500]) => {
    expect(await paceIf(at500)).toBe(pace);
  });

  test.for([
    [0, "real pace until 500"],
    [1, "real pace until 2000"],
    [2, "real pace until 2000"],
  ])("and that exits with its pipe %d still open means: %s", async ([fd, pace]) => {
    const exit = (child) => ((child.stdio[fd]._handle.reading = true), child.exit());
    expect(await paceIf(exit)).toBe(pace);
  });

  test("and is asked again and again costs no virtual time", async () => {
    async function talk() {
      const { channel } = spawn();
      for (let left = 20; left > 0; left--) {
        channel.bytesWritten++;
        await new Promise((resolve) => after(50, resolve));
        channel.bytesRead++;
      }
      return "done";
    }
    expect(await raceOf(talk, 200, { ioLinger: 100 })).toMatchObject({ result: "done", clock: 0 });
  });

  test("but that never comes to be lets the clock move", async () => {
    expect(await paceBeside(() => resource("PROCESSWRAP"))).toBe("moves");
  });
});

test.for([
  ["is left alone", "moves", () => {}],
  ["prints", "moves", (child) => child.print()],
  [
    "exits with its output open",
    "moves",
    (child) => ((child._handle = null), (child.stdio[1]._handle.reading = true)),
  ],
  ["is sent input", "real pace until 2000", (child) => child.stdio[0].bytesWritten++],
  ["is sent a message", "real pace until 2000", (child) => child.channel.bytesWritten++],
  ["is sent a signal", "real pace until 2000", (child) => (child.killed = true)],
])("a child from before the run that %s means: %s", async ([, pace, change]) => {
  const [child] = activeHandles(childOn({}));
  child.stdio[0].bytesWritten = 40;
  expect(await paceBeside(() => change(child))).toBe(pace);
});
