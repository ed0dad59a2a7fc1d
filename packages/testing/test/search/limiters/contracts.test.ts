import { describe, expect, onTestFinished, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { beStrict } from "../../support.js";
import { cheapScheduler } from "../seeds.js";
import { bucket, counter, limiters, open, refusing, sliding, withBurstLimit } from "./planted.js";

const refused = { excess: "refused" };
/** The message of the failure, or `passes`. */
const verdictOn = (create, limit, options?) =>
  verifyLimiter(create, limit, { seed: 1, runs: 30, scheduler: cheapScheduler, ...options }).then(
    () => "passes",
    (error) => error.message,
  );

describe("a long limit is filled past a short one that refuses", () => {
  const window = { limit: 8, per: 60_000 };
  const slowly = { capacity: 6, refill: 9, per: 5000 };
  test.for([
    ["anchored, not sliding", window, () => counter(8, 60_000, "anchored"), "Rate exceeded"],
    ["1 ms short", window, () => sliding(8, 60_000, "1 ms short"), "Rate exceeded"],
    ["1 ms long", window, () => sliding(8, 60_000, "1 ms long"), "Refused what fitted"],
    ["no fixed window", { ...window, window: "fixed" }, () => open, "Rate exceeded"],
    ["no bucket, of one that drains slowly", slowly, () => open, "ran dry"],
    ["a right bucket", slowly, () => bucket(6, 9, 5000), "passes"],
  ])("$0", async ([, long, gate, words]) => {
    const create = (call) => withBurstLimit(call, gate());
    expect(await verdictOn(create, [{ limit: 2, per: 1000 }, long], refused)).toContain(words);
  });

  test("also where the short one is late within the tolerance", async () => {
    const create = (call) => refusing(call, sliding(1, 1050));
    const limits = [{ spacing: 1000 }, { limit: 50, per: 60_000 }];
    expect(await verdictOn(create, limits, { ...refused, tolerance: 50 })).toContain(
      "Rate exceeded",
    );
  });

  test("and so are slots", async () => {
    const create = (call) => refusing(call, sliding(1, 1000));
    expect(await verdictOn(create, [{ spacing: 1000 }, { concurrency: 8 }], refused)).toContain(
      "Concurrency exceeded",
    );
  });

  test("a limit that the others never let fill needs no keeping", async () => {
    const create = (call) => withBurstLimit(call, open);
    const limits = [
      { limit: 2, per: 1000 },
      { limit: 20, per: 10_000 },
    ];
    expect(await verdictOn(create, limits, refused)).toBe("passes");
  });
});

describe("timers", () => {
  const MONTH = 30 * 86_400_000;
  /** Lets one through each `per`, and sleeps for `nap(wait)` while it holds any. */
  const napping = (per, nap) => (call) => {
    const queue = [];
    let [free, timer] = [0, undefined];
    function pump() {
      if (Date.now() >= free) {
        free = Date.now() + per;
        void call(queue.shift());
      }
      timer = queue.length > 0 && setTimeout(pump, nap(free - Date.now()));
    }
    return (id) => queue.push(id) && (timer || pump());
  };

  // The delay of 1 is what an overflow comes to, without the warning for each.
  test.for([
    ["at once", () => 1],
    ["after a long sleep", (wait) => (wait === MONTH ? 1e9 : 1)],
  ])("one that spins %s is named after bounded work", async ([, nap]) => {
    let naps = 0;
    const create = napping(MONTH, (wait) => (naps++, nap(wait)));
    const message = await verdictOn(create, { limit: 1, per: MONTH }, { scheduler: {} });
    expect(message).toContain("with 2 requests at 0.\n\nTimer spins: the limiter wakes every 1 ms");
    expect(message).toContain('Still running: a setTimeout "pump" with a delay of 1 ms');
    expect(message).toContain("overflows setTimeout");
    expect(naps).toBeLessThan(3000);
  });

  test("a limiter that splits a long wait passes", async () => {
    const create = napping(MONTH, (wait) => Math.min(wait, 2 ** 31 - 1));
    expect(await verdictOn(create, { limit: 1, per: MONTH })).toBe("passes");
  });

  test("a limiter that polls every 100 ms passes, unless it would never get through", async () => {
    const polling = (per) =>
      verdictOn(
        napping(per, () => 100),
        { spacing: per },
        { runs: 2, tolerance: 100 },
      );
    expect(await polling(300_000)).toBe("passes");
    const message = await polling(MONTH);
    expect(message).toContain("wakes every 100 ms");
    expect(message).not.toContain("overflows");
  });

  test("polling for a short limit is no spin for a long one", async () => {
    const limits = [{ spacing: 2500 }, { limit: 1000, per: MONTH }];
    const create = napping(2500, () => 1);
    expect(await verdictOn(create, limits, { runs: 3 })).toBe("passes");
  });
});

describe("fixed windows", () => {
  const limit = { limit: 2, per: 1000, window: "fixed" };
  const onWallClock = (call) => refusing(call, counter(2, 1000, "fixed"));
  const fromCreation = (call) => {
    const [made, counts] = [Date.now(), []];
    const window = () => Math.floor((Date.now() - made) / 1000);
    return refusing(call, {
      wait: () => (counts[window()] >= 2 ? 1 : 0),
      take: () => (counts[window()] = (counts[window()] ?? 0) + 1),
    });
  };

  test.for(["2025-01-01", "1970-01-01T00:00:00.300Z"])(
    "from the date %s are not those from the limiter's creation",
    async (origin) => {
      expect(await verdictOn(fromCreation, { ...limit, origin }, refused)).toMatch(
        /The run starts at 2025-01-01T00:00:00\.30.Z, so the fixed windows of 1000 ms have their first edge at/,
      );
    },
  );

  test("on the wall clock pass with a date, beside one with no origin too", async () => {
    const dated = { ...limit, origin: "2025-01-01" };
    expect(await verdictOn(onWallClock, dated, refused)).toBe("passes");
    const limits = [limit, { ...dated, limit: 9, per: 60_000 }];
    expect(await verdictOn(onWallClock, [limit, dated], refused)).toBe("passes");
    expect(await verdictOn(onWallClock, limits, refused)).toContain("first edge at 42000");
  });

  test("with no origin get a hint only where the start is off an edge", async () => {
    const scheduler = { start: "2025-01-01T00:00:00.300Z" };
    const hint = "give a date as origin";
    expect(await verdictOn(onWallClock, limit, { ...refused, scheduler })).toContain(hint);
    const message = await verdictOn((call) => call, limit, refused);
    expect(message).toContain("Rate exceeded");
    expect(message).not.toContain(hint);
  });
});

describe('with excess: "refused"', () => {
  const { create, limit } = limiters["a sliding window"];

  test("a limiter that only queues fails, and one with a short queue does not", async () => {
    expect(await verdictOn((call) => create(call), limit, refused)).toContain(
      "with 6 requests at 0.\n\nNothing refused: every request of every run reached call. Here " +
        "request 6, made at 0, did at 1000.",
    );
    const short = (call) => create(call, "drops from a full queue");
    expect(await verdictOn(short, limit, { ...refused, tolerance: Infinity })).toBe("passes");
    expect(await verdictOn((call) => create(call), limit, { ...refused, runs: 1 })).toBe("passes");
  });

  test("so does one that only queues for a slot, or under one of two limits", async () => {
    const inTurn = (call) => {
      let last = Promise.resolve();
      return (id) => (last = last.then(() => call(id)));
    };
    const options = { ...refused, runs: 5 };
    const roomy = { limit: 100, per: 1 };
    expect(await verdictOn(inTurn, { concurrency: 1 }, options)).toContain("Nothing refused");
    expect(await verdictOn(inTurn, [{ concurrency: 1 }, roomy], options)).toContain("Nothing ref");
  });

  test("one that refuses everything fails under any tolerance", async () => {
    const options = { ...refused, tolerance: Infinity, runs: 2 };
    expect(await verdictOn(() => () => {}, limit, options)).toContain(
      "No request of any run reached call, so nothing was checked.",
    );
  });

  test.for([0, Infinity])("a crash leads the failure (tolerance %s)", async (tolerance) => {
    const crashing = () => (id) => id.missing.field;
    const error = await verifyLimiter(crashing, limit, { ...refused, tolerance, runs: 2 }).catch(
      (thrown) => thrown,
    );
    expect(error.message.split("\n\n")[1]).toMatch(
      /^The limited function crashed: request 1, made at 0, threw TypeError: /,
    );
    expect(error.message).not.toMatch(/inside create|It threw/);
    expect(error.cause).toBeInstanceOf(TypeError);
  });

  test("a second parameter that the options do not fill gets a hint, or a warning", async () => {
    onTestFinished(beStrict());
    const words = "the limited function has a second parameter, and got no second argument.";
    const [options, roomy] = [
      { ...refused, runs: 1 },
      { limit: 100, per: 1 },
    ];
    const reading = (call) => (id, request) => request.key && call(id);
    const ignoring = (call) => (id, _request) => call(id);
    expect(await verdictOn(reading, roomy, options)).toContain(`Hint: ${words}`);
    expect(await verdictOn(ignoring, roomy, options)).toContain(`This check passed, but ${words}`);
    expect(await verdictOn(reading, roomy, { ...options, keys: 1 })).toBe("passes");
  });

  test("a crash in place of a refusal breaks `answer`", async () => {
    const crashing = (call) => {
      const limited = refusing(call, sliding(5, 1000));
      return (id) => limited(id).catch(() => id.missing.field);
    };
    expect(await verdictOn(crashing, limit, refused)).toMatch(
      /crashed: request 6, made at 0, threw TypeError[^]*The broken law is "answer"/,
    );
    expect(await verdictOn(crashing, limit, { ...refused, except: ["answer"] })).toBe("passes");
  });
});
