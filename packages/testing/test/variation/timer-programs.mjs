// Programs of timers and stalls, which run alike on Node's timers and on a virtual clock.

/**
 * Runs a list of steps. `set` starts a timer whose callback has steps of its own, `clear` and `refresh`
 * pick one of the timers so far, and `stall` blocks.
 */
export function play(steps, { setTimeout, setInterval, clearTimeout, stall, log }) {
  const timers = [];
  let refreshes = 0;
  function run(list) {
    for (const step of list) {
      const picked = timers[step.pick % timers.length];
      if (step.op === "stall") stall(step.ms);
      if (step.op === "clear") clearTimeout(picked);
      // A timer that refreshes itself would never end.
      if (step.op === "refresh" && refreshes++ < 5) picked?.refresh();
      if (step.op !== "set") continue;
      const name = timers.length;
      let runs = 0;
      const timer = (step.repeats ? setInterval : setTimeout)(() => {
        log(name);
        if (++runs === 1) run(step.steps);
        if (runs >= 3) clearTimeout(timer);
      }, step.ms);
      timers.push(timer);
    }
  }
  run(steps);
}
