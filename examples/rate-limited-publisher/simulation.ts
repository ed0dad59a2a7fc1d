import { TestScheduler } from "@tickwise/testing";
import type { publish } from "./publisher.js";

const DAY = 86_400_000;

/** Runs a publisher for a day. Every hour at half past, a rush of 200 ids arrives. */
export async function simulateDay(publisher: typeof publish) {
  const scheduler = new TestScheduler();
  const requested: number[] = [];
  const post = scheduler.spy((_id: number) => new Promise<void>((done) => setTimeout(done, 80)));

  async function poll(): Promise<number[]> {
    const minute = Math.floor(scheduler.clock / 60_000);
    const waiting = minute % 60 === 30 ? 200 : (minute * 7) % 40;
    return Array.from({ length: waiting }, () => requested.push(scheduler.clock));
  }

  await scheduler.startSchedulerAsync(() => publisher({ poll, post }), {
    subscribed: 0,
    disposed: DAY,
  });
  return { scheduler, requested, post };
}
