// Tests for vitest and Jest alike. Each passes in its own functions.
const HOUR = 3_600_000;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

exports.useVirtualTime = ({ describe, beforeEach, test, expect }, useVirtualTime) =>
  describe("useVirtualTime", () => {
    const time = useVirtualTime({ start: "2030-01-01" });
    let expired;
    beforeEach(() => {
      expired = false;
      setTimeout(() => (expired = true), HOUR / 2);
    });

    test.each([1, 2])("test %i has a fresh clock, which its hooks share", async () => {
      await sleep(HOUR);
      expect([expired, time.scheduler.clock]).toEqual([true, HOUR]);
      expect(new Date().toISOString()).toBe("2030-01-01T01:00:00.000Z");
    });
  });

exports.setup = ({ describe, test, expect }, useVirtualTime) => {
  const saved = { setTimeout, now: Date.now };
  const savedSleep = (ms) =>
    new Promise((resolve) => saved.setTimeout.call(undefined, resolve, ms));

  describe("with a clock", () => {
    useVirtualTime({ start: 0 });
    test("functions that were saved at load follow it", async () => {
      await savedSleep(HOUR);
      expect(saved.now()).toBe(HOUR);
    });
  });

  test("with no clock, they are real", async () => {
    await savedSleep(1);
    expect(saved.now()).toBeGreaterThan(Date.UTC(2025, 0));
  });
};

exports.auto = ({ test, expect }) =>
  test("an hour's sleep takes an hour, and the runner does not time out", async () => {
    const from = Date.now();
    await sleep(HOUR);
    expect(Date.now() - from).toBe(HOUR);
  });
