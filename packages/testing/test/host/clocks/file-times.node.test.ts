import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { patchFileTimes } from "../../../src/host/clocks/file-times.js";
import { imitate } from "../../imitation/globals.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { hostOf, patched } from "../support.js";

useEventLoop();

const WALL = 2e12;
const NAMES = ["atime", "mtime", "ctime", "birthtime"];

function statsAt(ms, bigint = false) {
  const stats = {};
  for (const name of NAMES) {
    stats[name] = new Date(ms);
    stats[`${name}Ms`] = bigint ? BigInt(ms) : ms;
    if (bigint) stats[`${name}Ns`] = BigInt(ms) * 1_000_000n;
  }
  return stats;
}

/** A clock over an imitated `fs`, whose `statSync` takes the real stamp in place of a path. */
function files(imitations = {}, holder = fs) {
  for (const [name, imitation] of Object.entries(imitations)) imitate(holder, name, imitation);
  if (!imitations.statSync) imitate(fs, "statSync", statsAt);
  if (!imitations.writeSync) imitate(fs, "writeSync");
  // A wait for the stamp to move on is no stall, however short the timeout.
  const scheduler = new TestScheduler({ start: WALL, io: false, stallTimeout: 1 });
  scheduler.advanceBy(0.5);
  return {
    scheduler,
    patches: patched((to) => patchFileTimes(to, hostOf(scheduler))),
    /** Moves the clock. Gives the real milliseconds for which it stayed first. */
    async step(ms) {
      const [from, target] = [real.now, scheduler.clock + ms];
      const moved = scheduler.advanceToAsync(target);
      await real.settle();
      while (scheduler.clock < target && real.now - from < 100) await real.pass(1);
      await moved;
      return real.now - from;
    },
    /** The clock's readings, less its start, for stamps so many real ms ago. */
    clocksAt: (...ago) => ago.map((ms) => fs.statSync(real.date - ms).mtimeMs - WALL),
  };
}

describe("a stamp", () => {
  test.for([false, true])("of now reads as the clock in every field, bigint: %s", (bigint) => {
    files();
    expect(fs.statSync(real.date, bigint)).toEqual(statsAt(WALL, bigint));
  });

  test.for([
    [-11, false],
    [-10, true],
    [1, true],
    [2, false],
  ])("%d ms from the start is redated: %s", ([offset, isRedated]) => {
    files();
    expect(fs.statSync(real.date + offset).mtimeMs).toBe(isRedated ? WALL : real.date + offset);
  });

  test("reads as the clock did at that real time", async () => {
    const clock = files();
    for (const ms of [100, 100, 0]) {
      real.pause(ms);
      await clock.step(1000);
    }
    real.pause(50);
    expect(clock.clocksAt(250, 149, 148, 49, 48, 0)).toEqual([0, 0, 1000, 1000, 3000, 3000]);
  });

  test.for(["written", "only looked at"])(
    "stays as it was over a stall, if the file was %s",
    (use) => {
      const clock = files();
      if (use === "written") fs.writeSync(3);
      else clock.clocksAt(0);
      clock.scheduler.stall(25);
      expect(clock.clocksAt(0)).toEqual([0]);
      real.pause(11);
      expect(clock.clocksAt(11, 0)).toEqual([0, 25]);
    },
  );

  test.for([
    ["utimesSync", (ms) => ["file", new Date(ms), (ms + 1) / 1000]],
    ["futimes", (ms) => [3, String(ms / 1000), new Date(ms + 1), () => {}]],
    ["lutimes", (ms) => ["file", ms / 1000, (ms + 1) / 1000, () => {}]],
  ])("that the code gave through %s stays", async ([name, argsFor]) => {
    const clock = files({ [name]: () => "set" });
    const stated = real.date - 5;
    expect(fs[name](...argsFor(stated))).toBe("set");
    const read = [0, 1, 0.02, 2].map((later) => fs.statSync(stated + later).mtimeMs);
    expect([read, await clock.step(1)]).toEqual([[stated, stated + 1, WALL, WALL], 1]);
  });

  test("is not taken for stated because a write has it among its arguments", () => {
    files();
    fs.writeSync(3, real.date / 1000);
    expect(fs.statSync(real.date).mtimeMs).toBe(WALL);
  });
});

describe("stats are redated", () => {
  test.for(["stat", "lstat", "fstat"])("when %s calls back", (name) => {
    files({
      [name]: (error, back) => back.call("receiver", error, error ? undefined : statsAt(real.date)),
    });
    const call = (error) =>
      fs[name](error, function (...results) {
        return [this, ...results];
      });
    expect([call(null), call("error")]).toEqual([
      ["receiver", null, statsAt(WALL)],
      ["receiver", "error", undefined],
    ]);
  });

  test("when they are promised, but not those of a file system", async () => {
    const promised = async () => statsAt(real.date);
    files({ stat: promised, statfs: promised }, fs.promises);
    expect([await fs.promises.stat(), await fs.promises.statfs()]).toEqual([
      statsAt(WALL),
      statsAt(real.date),
    ]);
  });

  test("only until the patches are restored", async () => {
    const clock = files();
    fs.writeSync(3);
    clock.patches.restore();
    expect([fs.statSync(real.date).mtimeMs, await clock.step(1)]).toEqual([real.date, 0]);
  });
});

describe("after a write, the clock stays", () => {
  test.for([
    [1000, 11],
    [4, 4],
    [4.5, 5],
    [0, 0],
  ])("before a step of %d for %d real ms, from when the code fell idle", async ([step, ms]) => {
    const clock = files();
    fs.writeSync(3);
    real.pause(500);
    expect([await clock.step(step), await clock.step(step)]).toEqual([ms, 0]);
  });

  test("without keeping the process alive", async () => {
    const { scheduler } = files();
    fs.writeSync(3);
    void scheduler.advanceToAsync(1000);
    await real.pass(10);
    expect([scheduler.clock, real.keepsAlive]).toEqual([0.5, false]);
    await real.pass(1);
    expect([scheduler.clock, real.isEmpty]).toEqual([1000, true]);
  });

  async function writeAndStep(clock) {
    fs.writeSync(3);
    await clock.step(1000);
  }

  test("so that a stamp that lags by 10 ms still reads as the time of the write", async () => {
    const clock = files();
    for (const ms of [100, 3, 3]) {
      real.pause(ms);
      await clock.step(1000);
    }
    await writeAndStep(clock);
    expect(clock.clocksAt(22, 20, 11, 9, 8)).toEqual([0, 3000, 3000, 3000, 4000]);
  });

  test("and stays from before that lag are kept", async () => {
    const clock = files();
    await clock.step(1000);
    real.pause(50);
    await clock.step(1000);
    real.pause(20);
    await writeAndStep(clock);
    expect(clock.clocksAt(80, 79, 30, 29)).toEqual([0, 1000, 1000, 2000]);
  });

  test("and a second write does not take the first one's stay", async () => {
    const clock = files();
    await writeAndStep(clock);
    await writeAndStep(clock);
    expect(clock.clocksAt(22, 20, 19, 11)).toEqual([0, 0, 1000, 1000]);
  });
});

const both = (names) => names.split(" ").flatMap((name) => [name, `${name}Sync`]);
const WRITERS = both(
  "write writev writeFile appendFile copyFile cp mkdir mkdtemp rename rm rmdir link unlink symlink " +
    "truncate ftruncate chmod fchmod chown lchown",
);

test("the calls that write are told from those that do not", async () => {
  const names = [...WRITERS, ...both("read readFile readlink readdir opendir access statfs")];
  const clock = files(Object.fromEntries(names.map((name) => [name, () => name])));
  const writers = [];
  for (const name of names) {
    expect(fs[name]("path")).toBe(name);
    if ((await clock.step(1)) > 0) writers.push(name);
  }
  expect(writers).toEqual(WRITERS);
});

test.for([
  ["writeSync", [1], false],
  ["writeSync", [2], false],
  ["writeSync", [3], true],
  ["openSync", ["file"], false],
  ["openSync", ["file", "r"], false],
  ["openSync", ["file", 0], false],
  ["openSync", ["file", "w"], true],
  ["open", ["file", 1, () => {}], true],
])("%s of %j counts as a write: %s", async ([name, args, isWrite]) => {
  const clock = files({ [name]: () => 3 });
  expect([fs[name](...args), (await clock.step(1)) > 0]).toEqual([3, isWrite]);
});

test.for(["utimes", "write", "writev", "writeFile", "appendFile", "truncate"])(
  "a file handle's %s is a write, and its stats are redated",
  async (name) => {
    const methods = ["utimes", "write", "writev", "writeFile", "appendFile", "truncate"];
    const prototype = Object.fromEntries(methods.map((method) => [method, () => method]));
    prototype.stat = async () => statsAt(real.date);
    const clock = files({ open: async () => Object.create(prototype) }, fs.promises);
    const handle = await fs.promises.open("file");
    expect([await handle.stat(), await clock.step(1)]).toEqual([statsAt(WALL), 0]);
    expect([handle[name](), await clock.step(1), Object.keys(handle)]).toEqual([name, 1, []]);
  },
);
