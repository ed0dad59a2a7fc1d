// Prints, as JSON, the bytes that stay allocated after a piece of work. Needs --expose-gc.
import { strictEqual } from "node:assert";
import { interval } from "rxjs";
import { VirtualTimeScheduler } from "@tickwise/scheduler";

function used() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The growth over `count` steps, after a warm-up that uses up the recorded stacks. */
function growth(steps, count) {
  steps(1000);
  const before = used();
  steps(count);
  return used() - before;
}

const scheduler = new VirtualTimeScheduler();
const work = () => {};
let ticks = 0;
const ticking = interval(1, scheduler).subscribe(() => ticks++);
const intervalTicks = growth((count) => scheduler.advanceBy(count), 10_000_000);
strictEqual(ticks, 10_001_000);
ticking.unsubscribe();

const cancelledPairs = growth((count) => {
  for (let i = 0; i < count; i++) scheduler.schedule(work, 1 + i).unsubscribe();
}, 10_000_000);

const pending = growth((count) => {
  for (let i = 0; i < count; i++) scheduler.schedule(work, 1 + i);
}, 1_000_000);
strictEqual(scheduler.step(), true);

console.log(JSON.stringify({ intervalTicks, cancelledPairs, perPending: pending / 1_000_000 }));
