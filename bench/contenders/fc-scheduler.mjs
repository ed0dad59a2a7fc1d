// The races' world under fast-check's scheduler: `scheduleFunction` around each mock, and `schedule`
// for a sleep. It orders tasks and has no clock, so time here is that of the latest sleep to end.
// `extended` adds what a user could write by hand: a task before the work, and generated failures.
import * as fc from "fast-check";

function worldOf(scheduler, generate, extended) {
  let time = 0;
  const turn = () => scheduler.schedule(Promise.resolve());
  return {
    service(_name, fn, { error } = {}) {
      if (!extended) return scheduler.scheduleFunction(async (...args) => fn(...args));
      return async (...args) => {
        const fails = error && generate(fc.constantFrom, undefined, "before", "after");
        await turn();
        const result = fails === "before" ? undefined : fn(...args);
        await turn();
        if (fails) throw error;
        return result;
      };
    },
    sleep(ms) {
      const due = time + ms;
      return turn().then(() => void (time = Math.max(time, due)));
    },
    now: () => time,
  };
}

/** The run in which `body` failed or never settled, or `undefined`. */
export async function underFastCheck(body, { runs, seed, extended }) {
  const property = fc.asyncProperty(fc.scheduler(), fc.gen(), async (scheduler, generate) => {
    let passed = false;
    body(worldOf(scheduler, generate, extended)).then(
      () => (passed = true),
      () => {},
    );
    // `waitFor` would hang on a deadlock.
    await scheduler.waitIdle();
    return passed;
  });
  const { failed, numRuns } = await fc.check(property, { numRuns: runs, seed });
  return failed ? numRuns : undefined;
}
