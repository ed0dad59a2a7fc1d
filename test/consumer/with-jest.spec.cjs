const rxjs = require("rxjs");
const kit = require("@tickwise/testing");
const { ExploreError } = require("@tickwise/testing/fast-check");
const { explore } = require("@tickwise/testing/verify");
const scenario = require("./scenario.cjs");
const { useVirtualTime } = require("@tickwise/testing/jest");
const suites = require("./suites.cjs");

test("the scenario, with matchers, under the runner's fake timers too", async () => {
  expect(await scenario(kit, rxjs)).toHaveRate({ limit: 1, per: 1000 });
  jest.useFakeTimers();
  const result = await scenario(kit, rxjs).finally(() => jest.useRealTimers());
  expect(() => expect(result).toHaveMessages([])).toThrow("is extra");
});

test("the serializer, node:timers/promises and explore", async () => {
  expect(kit.onNext(1, "a")).toMatchInlineSnapshot(`onNext(1, "a")`);
  const scheduler = new kit.TestScheduler();
  await scheduler.run(() => require("node:timers/promises").setTimeout(3_600_000));
  expect(scheduler.clock).toBe(3_600_000);
  await expect(explore(() => false)).rejects.toThrow("fails as written");
  await expect(explore(() => false)).rejects.toThrow(ExploreError);
});

suites.useVirtualTime(globalThis, useVirtualTime);
