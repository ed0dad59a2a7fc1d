import { VirtualTimeScheduler } from "@tickwise/scheduler";
import { engineOf } from "@tickwise/scheduler/internal/engine";

export function setUp(options?) {
  const scheduler = new VirtualTimeScheduler(options);
  return { scheduler, engine: engineOf(scheduler) };
}

/** Starts a drive that waits for work when it is idle, as `run` does, until its `stop` is called. */
export function startBody(engine, name = "run") {
  const drive = { outcome: "running" };
  const body = () => new Promise((resolve) => (drive.stop = resolve));
  engine.driveAsync({ mode: "body", name, body }).then(
    () => (drive.outcome = "done"),
    ({ message }) => (drive.outcome = message),
  );
  return drive;
}

/** A gate that lets the clock make no step. */
export const shutGate = (kind, more = {}) => ({
  kind,
  stateFor: (step) => (step > 0 ? "shut" : "open"),
  ...more,
});

export function boom() {
  throw new Error("boom");
}
