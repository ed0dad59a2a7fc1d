import * as fc from "fast-check";
import { expect, test } from "vitest";
import { VirtualTimeScheduler } from "@tickwise/scheduler";

/** The rules of time, as plainly as they can be written. */
class SortedListScheduler {
  clock = 0;
  list = [];
  stopped = false;

  constructor(zeroDelay) {
    this.zeroDelay = zeroDelay;
  }

  schedule(work, delay) {
    const drop = () => (this.list = this.list.filter((entry) => entry.action !== action));
    const action = {
      work,
      closed: false,
      unsubscribe: () => ((action.closed = true), drop()),
      schedule: (_state, ms) => {
        drop();
        if (action.closed || ms === Infinity) return action;
        this.list.push({ action, due: this.clock + (ms > 0 ? ms : this.zeroDelay) });
        this.list.sort((a, b) => a.due - b.due);
        return action;
      },
    };
    return action.schedule(undefined, delay);
  }

  step() {
    if (this.list.length === 0) return false;
    const { action, due } = this.list.shift();
    this.clock = Math.max(this.clock, due);
    try {
      action.work();
    } catch (error) {
      action.unsubscribe();
      throw error;
    }
    return true;
  }

  runTo(end) {
    this.stopped = false;
    while (!this.stopped && this.list[0]?.due <= end) this.step();
    if (!this.stopped && end !== Infinity) this.clock = Math.max(this.clock, end);
  }

  advanceBy = (ms) => this.runTo(this.clock + ms);
  start = () => this.runTo(Infinity);
  stop = () => (this.stopped = true);
  stall = (ms) => (this.clock += ms);
  pending = () => this.list;
}

const delay = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -1, max: 6 }) },
  fc.constantFrom(0.5, Infinity),
);
const tagged = (op, arbitrary = fc.constant(0)) => fc.tuple(fc.constant(op), arbitrary);
const effect = fc.oneof(
  tagged("rearm", delay),
  tagged("rearm", delay),
  tagged("spawn", delay),
  tagged("cancel", fc.nat()),
  tagged("stall", fc.nat(3)),
  tagged("stop"),
  tagged("throw"),
);
const scheduling = tagged(
  "schedule",
  fc.tuple(delay, fc.array(fc.array(effect, { maxLength: 3 }), { maxLength: 3 })),
);
const command = fc.oneof(
  { weight: 5, arbitrary: scheduling },
  tagged("cancel", fc.nat()),
  tagged("advanceBy", fc.nat(5)),
  tagged("step"),
  tagged("start"),
);

async function play(scheduler, commands, suffix) {
  const log = [];
  const actions = [];
  const cancel = (n) => actions[n % actions.length]?.unsubscribe();

  function schedule(ms, runs) {
    const id = actions.length;
    let count = 0;
    const work = function () {
      log.push(`${id} at ${scheduler.clock}`);
      for (const [op, argument] of runs[count++] ?? []) {
        if (op === "rearm") this.schedule(undefined, argument);
        else if (op === "spawn") schedule(argument, []);
        else if (op === "cancel") cancel(argument);
        else if (op === "throw") throw new Error(`from ${id}`);
        else scheduler[op](argument);
      }
    };
    actions.push(scheduler.schedule(work, ms));
  }

  for (const [op, argument] of commands) {
    try {
      if (op === "schedule") schedule(...argument);
      else if (op === "cancel") cancel(argument);
      else log.push(await scheduler[op + suffix](argument));
    } catch (error) {
      log.push(error.message);
    }
    log.push([scheduler.clock, ...scheduler.pending().map(({ due }) => due)].join());
  }
  return log;
}

test.for(["", "Async"])("the drives%s agree with a sorted list", async (suffix) => {
  const commands = fc.array(command, { maxLength: 40, size: "max" });
  const property = fc.asyncProperty(commands, fc.nat(1), async (program, zeroDelay) => {
    const actual = await play(new VirtualTimeScheduler({ zeroDelay }), program, suffix);
    expect(actual).toEqual(await play(new SortedListScheduler(zeroDelay), program, ""));
  });
  await fc.assert(property, { seed: 2, numRuns: 300 });
});
