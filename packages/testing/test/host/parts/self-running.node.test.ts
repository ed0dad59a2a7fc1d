import { real } from "../../imitation/real-time.js";
import { describe, expect, test } from "vitest";
import { installed } from "./support.js";

function queue(...names) {
  const log = [];
  return Object.assign(log, { handles: names.map((name) => setImmediate(() => log.push(name))) });
}
const turns = (count, log) => Array.from({ length: count }, () => (real.turn(), log.join("")));
const forever = () => setImmediate(forever);

test("immediates run one in each real round, and then the rounds end", () => {
  using host = installed();
  const log = queue("a", "b", "c");
  clearImmediate(log.handles[1]);
  expect([turns(3, log), real.tasks, host.engine.queued()]).toEqual([["a", "ac", "ac"], [], []]);
  expect(turns(1, queue("d"))).toEqual(["d"]);
});

test("they are left to a drive, and not run again after it", () => {
  using host = installed();
  const log = queue("a");
  host.engine.facts.driving = "run";
  expect(turns(2, log)).toEqual(["", ""]);
  host.engine.facts.driving = undefined;
  expect(turns(1, log)).toEqual(["a"]);
  const driven = queue("b");
  host.scheduler.start();
  expect(turns(2, driven)).toEqual(["b", "b"]);
});

test("they wait a second at most for real work, and afresh after a pause in it", () => {
  using host = installed();
  let isBusy = true;
  host.idleWork.mustWait = () => isBusy;
  const log = queue("a", "b", "c", "d");
  const after = (ms) => (real.turn(), real.pass(ms), log.join(""));
  expect([after(999), real.waiting, after(1), after(0)]).toEqual(["", [[1, true]], "a", "ab"]);
  isBusy = false;
  expect(after(0)).toBe("abc");
  isBusy = true;
  expect([after(999), after(1)]).toEqual(["abc", "abcd"]);
});

describe("an endless loop", () => {
  test("is reported once, after maxActions at one instant", () => {
    using host = installed({ maxActions: 3 });
    const log = queue("a", "b", "c");
    real.settle();
    host.scheduler.advanceBy(5);
    forever();
    turns(3, log);
    expect(() => real.turn()).toThrow(
      "Virtual time is stuck at 5: more than 3 immediates ran while nothing drove the clock. If they " +
        "poll for a timer, wrap the code in scheduler.run. If they are finite, raise maxActions.",
    );
    expect(real.tasks).toEqual([]);
    const later = queue("d");
    expect([real.tasks.length, turns(1, later), real.tasks]).toEqual([1, [""], []]);
  });

  test("is left in silence after the uninstall", () => {
    const host = installed({ maxActions: 3 });
    forever();
    host[Symbol.dispose]();
    real.settle();
    expect(host.engine.queued()).toHaveLength(1);
  });

  test("that a drive has reported is not set going again", () => {
    using host = installed({ maxActions: 3 });
    forever();
    expect(() => host.scheduler.start()).toThrow("stuck at 0");
    real.turn();
    expect(real.tasks).toEqual([]);
  });
});
