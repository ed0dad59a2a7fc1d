import type { Caller } from "@tickwise/scheduler/internal/engine";
import { isWaitFor } from "../../interop/node-test.js";
import { runnerOf } from "../../interop/runners.js";
import { filesOfWaitHelpers, VITEST, vitestWorker } from "../../interop/vitest.js";
import { warnOfMissing } from "../../liveness/warnings.js";

/** `expect.poll` pauses through a utility: a promise's executor, `new Promise`, the utility, and the helper. */
const NEAREST = 4;

/** Whether a real timer is set by a runner's helper that waits for the test's condition. */
export function isWaitHelper(callers: readonly Caller[]): boolean {
  const [first] = callers;
  if (runnerOf(first!.file) !== VITEST || !vitestWorker()) return isWaitFor(first!);
  const files = filesOfWaitHelpers();
  if (!files) warnOfMissing(VITEST.name, "vi.waitFor and expect.poll count real time");
  return callers.slice(0, NEAREST).some(({ file }) => files?.includes(file));
}
