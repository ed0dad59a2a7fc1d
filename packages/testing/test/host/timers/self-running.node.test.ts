import { describe, expect, test } from "vitest";
import { imitate } from "../../imitation/globals.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { fail } from "../../support.js";
import { installed } from "../support.js";

useEventLoop();

function queue(...names) {
  const log = [];
  return { log, handles: names.map((name) => setImmediate(() => log.push(name))) };
}
const forever = () => setImmediate(forever);

/** What has run after each of so many real rounds. */
async function rounds(count, { log }) {
  const seen = [];
  while (seen.length < count) {
    await real.turn();
    seen.push(log.join(""));
  }
  return seen;
}

test("immediates run one in each real round, and then the rounds end", async () => {
  using scheduler = installed();
  const queued = queue("a", "b", "c");
  clearImmediate(queued.handles[1]);
  expect(await rounds(3, queued)).toEqual(["a", "ac", "ac"]);
  expect([real.isEmpty, scheduler.pending()]).toEqual([true, []]);
  expect(await rounds(1, queue("d"))).toEqual(["d"]);
});

test("they are left to a drive, so that their errors come out of it", async () => {
  using scheduler = installed();
  setImmediate(() => fail(new Error("boom")));
  const outcome = scheduler.startAsync().catch(({ message }) => message);
  await real.settle();
  expect(await outcome).toBe("boom");
});

test("those that a drive leaves run after it, and the others do not run again", async () => {
  using scheduler = installed();
  const { log } = queue("a", "b");
  void scheduler.stepAsync().then(() => log.push("end"));
  await real.settle();
  const driven = queue("c");
  scheduler.start();
  await real.settle();
  expect([log, driven.log]).toEqual([["a", "end", "b"], ["c"]]);
});

test("they wait for real work, each time that some is in flight", async () => {
  let finish;
  imitate(WebAssembly, "compile", () => new Promise((resolve) => (finish = resolve)));
  using _ = installed({ io: true });
  for (const name of "ab") {
    void WebAssembly.compile();
    const { log } = queue(name);
    await real.pass(500);
    expect([log, real.keepsAlive]).toEqual([[], true]);
    finish();
    await real.pass(2);
    expect([log, real.isEmpty]).toEqual([[name], true]);
  }
});

describe("an endless loop", () => {
  test("is reported once, after maxActions at one instant", async () => {
    using scheduler = installed({ maxActions: 3 });
    const queued = queue("a", "b", "c");
    await real.settle();
    scheduler.advanceBy(5);
    forever();
    await rounds(3, queued);
    await expect(real.turn()).rejects.toThrow(
      "Virtual time is stuck at 5: more than 3 immediates ran while nothing drove the clock. If they " +
        "poll for a timer, wrap the code in scheduler.run. If they are finite, raise maxActions.",
    );
    expect(real.isEmpty).toBe(true);
    expect([await rounds(1, queue("d")), real.isEmpty]).toEqual([[""], true]);
  });

  test("is left in silence after the uninstall", async () => {
    const scheduler = installed({ maxActions: 3 });
    forever();
    scheduler.uninstall();
    await real.settle();
    expect(scheduler.pending()).toHaveLength(1);
  });

  test("that a drive has reported is not set going again", async () => {
    using scheduler = installed({ maxActions: 3 });
    forever();
    expect(() => scheduler.start()).toThrow("stuck at 0");
    await real.turn();
    expect(real.isEmpty).toBe(true);
  });
});
