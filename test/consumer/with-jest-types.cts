import { expect as imported } from "@jest/globals";
import * as fc from "fast-check";
import { onNext, TestScheduler } from "@tickwise/testing";
import { timelines } from "@tickwise/testing/fast-check";
import "@tickwise/testing/auto";
import { useVirtualTime } from "@tickwise/testing/jest";
import "@tickwise/testing/setup";

const result = new TestScheduler().startScheduler(() => [1]);
imported(result).toHaveMessages([onNext(200, 1)]);
expect(result).not.toHaveMessages([onNext(200, 2)]);
// @ts-expect-error the value is a number
imported(result).toHaveMessages([onNext(200, "1")]);
// @ts-expect-error the value is a number
expect(result).toHaveMessages([onNext(200, "1")]);
fc.property(
  timelines(fc.nat()),
  (records) => void new TestScheduler().createHotObservable(records),
);
useVirtualTime({ autoTick: false }).scheduler.advanceBy(1);
// @ts-expect-error it is a boolean
useVirtualTime({ checkLeaks: "no" });
