import { real } from "../../imitation/real-time.js";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { patchFileTimes } from "../../../src/host/file-times.js";
import { imitate } from "../../imitation/globals.js";
import { patched } from "./support.js";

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
  const state = { gate: undefined, wall: WALL + 0.5, wakes: [] };
  const handle = {
    wake: (progress) => state.wakes.push(progress),
    remove: () => (state.gate = null),
  };
  const engine = { addGate: (gate) => ((state.gate = gate), handle) };
  const scheduler = { now: () => state.wall };
  const patches = patched((to) => patchFileTimes(to, { engine, scheduler }));
  return Object.assign(state, {
    patches,
    /** Moves the clock if the gate allows it. */
    step(ms) {
      const isOpen = state.gate.shutFor(ms) === undefined;
      if (isOpen) state.wall += ms;
      return isOpen;
    },
    /** The clock's readings, less its start, for stamps so many real ms ago. */
    clocksAt: (...ago) => ago.map((ms) => fs.statSync(real.date - ms).mtimeMs - WALL),
  });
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

  test("reads as the clock did at that real time", () => {
    const clock = files();
    for (const ms of [100, 100, 0]) {
      real.pass(ms);
      clock.step(1000);
    }
    real.pass(50);
    expect(clock.clocksAt(250, 149, 148, 49, 48, 0)).toEqual([0, 0, 1000, 1000, 3000, 3000]);
  });

  test.for([
    ["utimesSync", (ms) => ["file", new Date(ms), (ms + 1) / 1000]],
    ["futimes", (ms) => [3, String(ms / 1000), new Date(ms + 1), () => {}]],
    ["lutimes", (ms) => ["file", ms / 1000, (ms + 1) / 1000, () => {}]],
  ])("that the code gave through %s stays", ([name, argsFor]) => {
    const clock = files({ [name]: () => "set" });
    const stated = real.date - 5;
    expect(fs[name](...argsFor(stated))).toBe("set");
    const read = [0, 1, 0.02, 2].map((later) => fs.statSync(stated + later).mtimeMs);
    expect([read, clock.step(1)]).toEqual([[stated, stated + 1, WALL, WALL], false]);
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

  test("only until the patches are restored", () => {
    const clock = files();
    clock.patches.restore();
    expect([fs.statSync(real.date).mtimeMs, clock.gate]).toEqual([real.date, null]);
  });
});

describe("after a write, the clock stays", () => {
  test.for([
    [1000, 11],
    [4.5, 4.5],
  ])("before a step of %d for %d real ms, from when the code fell idle", ([step, ms]) => {
    const clock = files();
    fs.writeSync(3);
    real.pass(500);
    expect([clock.gate.shutFor(0), clock.gate.shutFor(step)]).toEqual([undefined, Infinity]);
    expect(real.waiting).toEqual([[Math.ceil(ms), false]]);
    real.pass(ms - 0.5);
    expect(clock.step(step)).toBe(false);
    real.pass(0.5);
    expect([clock.step(step), clock.step(step)]).toEqual([true, true]);
    real.pass(1);
    expect(new Set(clock.wakes)).toEqual(new Set([false]));
  });

  function writeAndStep(clock) {
    fs.writeSync(3);
    clock.step(1000);
    real.pass(11);
    clock.step(1000);
  }

  test("so that a stamp that lags by 10 ms still reads as the time of the write", () => {
    const clock = files();
    for (const ms of [100, 3, 3]) {
      real.pass(ms);
      clock.step(1000);
    }
    writeAndStep(clock);
    expect(clock.clocksAt(22, 20, 11, 9, 8)).toEqual([0, 3000, 3000, 3000, 4000]);
  });

  test("and stays from before that lag are kept", () => {
    const clock = files();
    clock.step(1000);
    real.pass(50);
    clock.step(1000);
    real.pass(20);
    writeAndStep(clock);
    expect(clock.clocksAt(80, 79, 30, 29)).toEqual([0, 1000, 1000, 2000]);
  });

  test("and a second write does not take the first one's stay", () => {
    const clock = files();
    writeAndStep(clock);
    writeAndStep(clock);
    expect(clock.clocksAt(22, 20, 19, 11)).toEqual([0, 0, 1000, 1000]);
  });
});

const both = (names) => names.split(" ").flatMap((name) => [name, `${name}Sync`]);
const WRITERS = both(
  "write writev writeFile appendFile copyFile cp mkdir mkdtemp rename rm rmdir link unlink symlink " +
    "truncate ftruncate chmod fchmod chown lchown",
);

test("the calls that write are told from those that do not", () => {
  const names = [...WRITERS, ...both("read readFile readlink readdir opendir access statfs")];
  const clock = files(Object.fromEntries(names.map((name) => [name, () => name])));
  const writes = (name) => {
    expect(fs[name]("path")).toBe(name);
    const isHeld = !clock.step(1);
    real.pass(1);
    clock.step(1);
    return isHeld;
  };
  expect(names.filter(writes)).toEqual(WRITERS);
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
])("%s of %j counts as a write: %s", ([name, args, isWrite]) => {
  const clock = files({ [name]: () => 3 });
  expect([fs[name](...args), !clock.step(1)]).toEqual([3, isWrite]);
});

test.for(["utimes", "write", "writev", "writeFile", "appendFile", "truncate"])(
  "a file handle's %s is a write, and its stats are redated",
  async (name) => {
    const methods = ["utimes", "write", "writev", "writeFile", "appendFile", "truncate"];
    const prototype = Object.fromEntries(methods.map((method) => [method, () => method]));
    prototype.stat = async () => statsAt(real.date);
    const clock = files({ open: async () => Object.create(prototype) }, fs.promises);
    const handle = await fs.promises.open("file");
    expect([await handle.stat(), clock.step(1)]).toEqual([statsAt(WALL), true]);
    expect([handle[name](), clock.step(1), Object.keys(handle)]).toEqual([name, false, []]);
  },
);
