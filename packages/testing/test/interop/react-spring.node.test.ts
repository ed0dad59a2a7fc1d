// @vitest-environment jsdom
import "@tickwise/testing/setup";
import { SpringValue } from "@react-spring/web";
import { expect, test } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../support.js";

const time = useVirtualTime({ keep: ["@react-spring/rafz"] });
const config = { duration: 500 };

// The library has one loop of frames, which it starts only if that is not running.
test.for([1, 2])("test %i animates, and may end in the middle of an animation", async () => {
  const [whole, cut] = [new SpringValue(0), new SpringValue(0)];
  await whole.start({ to: 1, config });
  expect(whole.get()).toBe(1);
  expect(time.scheduler.clock).toBeGreaterThan(450);
  expect(time.scheduler.clock).toBeLessThan(550);

  void cut.start({ to: 1, config });
  await sleep(50);
  expect(cut.isAnimating).toBe(true);
});
