import { mock } from "node:test";
import { queueWorkloads } from "../workloads.mjs";
import { streamWorkloads } from "./on-host-timers.mjs";

function faked(body) {
  mock.timers.enable();
  try {
    // Its callbacks see the end of a tick on the clock, so it moves in the steps that the work needs.
    return body((ms, step) => {
      for (let passed = 0; passed < ms; passed += step) mock.timers.tick(step);
    });
  } finally {
    mock.timers.reset();
  }
}

export default {
  ...queueWorkloads(() => {
    mock.timers.enable();
    const run = () => (mock.timers.tick(1_000_000), mock.timers.reset());
    return { schedule: setTimeout, cancel: clearTimeout, run };
  }),
  ...streamWorkloads(faked),
};
