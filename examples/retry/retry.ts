import type { TimeProvider } from "@tickwise/scheduler";

/** Gives each attempt `timeout` ms, and waits 1 s, 2 s, 4 s… between attempts. */
export async function retry<T>(
  time: TimeProvider,
  attempt: () => Promise<T>,
  { attempts = 4, timeout = 5000 } = {},
): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await time.withTimeout(attempt(), timeout);
    } catch (error) {
      if (failures + 1 >= attempts) throw error;
      await time.delay(1000 * 2 ** failures);
    }
  }
}
