import type { Caller } from "@tickwise/scheduler/internal/engine";
import { isWaitFor } from "../../interop/node-test.js";
import { runnerOf } from "../../interop/runners.js";
import { isSetByWaitHelper, VITEST, vitestWorker } from "../../interop/vitest.js";
import { warnOfMissing } from "../../liveness/warnings.js";

/** Whether a real timer is set by a runner's helper that waits for the test's condition. */
export function isWaitHelper(callers: readonly Caller[]): boolean {
  const [first] = callers;
  if (runnerOf(first!.file) !== VITEST || !vitestWorker()) return isWaitFor(first!);
  const isHelper = isSetByWaitHelper(callers);
  if (isHelper === undefined)
    warnOfMissing(VITEST.name, "vi.waitFor and expect.poll count real time");
  return isHelper ?? false;
}
