import { checkFunction } from "@tickwise/scheduler/internal/helpers";
import { environmentOf } from "./environment.js";
import { currentHost, currentIo } from "./scope/scopes.js";

/**
 * Keeps the current clock at real pace until `body` settles, so that another process's own time passes
 * with it. With no virtual clock it just runs `body`.
 *
 * @example
 * await redis.set("key", "value", "PX", 100);
 * await atRealPace(() => sleep(150));
 * expect(await redis.get("key")).toBeNull();
 */
export async function atRealPace<T>(body: () => T | PromiseLike<T>): Promise<T> {
  checkFunction("body", body);
  const host = currentHost() ?? currentIo()?.host;
  const stop = host && environmentOf(host).keepRealPace();
  try {
    return await body();
  } finally {
    stop?.();
  }
}
