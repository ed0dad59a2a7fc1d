// Never run, only compiled. Each `@ts-expect-error` is itself an error if its line compiles.
/// <reference types="node" />
import { createServer, type RequestListener } from "node:http";
import { assertAdmission, type Limit } from "@tickwise/testing";
import * as kit from "@tickwise/testing/verify";

declare const listener: RequestListener;
declare function consume(key: string, weight: number, signal: AbortSignal): Promise<void>;
const window = { limit: 3, per: 1000 };
const blocking: Limit = { ...window, blockFor: 5000, refusalsCount: true };

await kit.verifyLimiter(
  (call) =>
    (id, { key, weight, signal }) =>
      consume(key, weight, signal).then(() => call(id)),
  blocking,
  { keys: 2, weights: [1, 2], aborts: true, vary: { timerLateness: 5 }, except: ["wait"] },
);
await kit.verifyLimiter(async (call) => [call, (id) => call(id)], window);
await kit.verifyLimiter(
  (call) => (id: number, priority?: number) => call(id + (priority ?? 0)),
  window,
);
assertAdmission([{ time: 0, allowed: true }], { ...window, blockFor: 5000 });

await kit.verifyHttpLimiter(() => listener, window, { except: ["headers"] });
await kit.verifyHttpLimiter(async () => createServer(listener), [window, { spacing: 1 }]);
await kit.verifyHttpLimiter(() => ({ fetch: (request) => new Response(request.url) }), window, {
  request: ({ key, weight }) => ({ path: `/${weight}`, headers: { authorization: key } }),
});
await kit.verifyThrottle((call) => call, { wait: 100, trailing: false }, { slack: 1 });
await kit.verifyDebounce((call) => call, { wait: 100, maxWait: 500 }, { except: ["newest"] });

// @ts-expect-error only a limiter behind HTTP has headers
await kit.verifyLimiter((call) => call, window, { except: ["headers"] });
// @ts-expect-error the app decides how long a request takes
await kit.verifyHttpLimiter(() => listener, { concurrency: 1 });
// @ts-expect-error a throttle's longest wait is its wait
await kit.verifyThrottle((call) => call, { wait: 100, maxWait: 500 });
