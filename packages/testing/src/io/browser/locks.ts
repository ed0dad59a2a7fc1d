import { Work, type Wait } from "../waits.js";
import { ExpectedWork } from "./expected-work.js";
import type { Call } from "./watchers.js";

/** The requests for a lock that this page has made and that are not over, in their order. */
const lockRequests = new Set<{ readonly name: string; readonly isShared: boolean }>();

/** Getting and releasing a lock are work. Holding it is not, and nor is waiting for this page to release it. */
export function watchLock({ page: { io }, args, proceed }: Call): unknown {
  const callback = args.at(-1);
  if (typeof callback !== "function") return proceed();
  const { mode, ifAvailable, steal } = Object(args.length > 2 && args[1]) as LockOptions;
  const request = { name: String(args[0]), isShared: mode === "shared" };
  const isQueued = (): boolean => {
    const ahead = [...lockRequests].slice(0, [...lockRequests].indexOf(request));
    const conflicts = ahead.filter(({ isShared }) => !isShared || !request.isShared);
    return !ifAvailable && !steal && conflicts.some(({ name }) => name === request.name);
  };
  let state: "asked" | "held" | "released" = "asked";
  const work = new ExpectedWork("a Web Lock");
  const demand: Wait["demand"] = (now, durations) => {
    if (state !== "held" && (state === "released" || !isQueued()))
      return work.demand(now, durations);
    work.renew();
    return "idle";
  };
  const hold = async (lock: Lock | null): Promise<unknown> => {
    state = "held";
    io.noteActivity();
    try {
      return await (callback as LockGrantedCallback<unknown>)(lock);
    } finally {
      state = "released";
    }
  };
  const done = proceed([...args.slice(0, -1), hold]) as Promise<unknown>;
  lockRequests.add(request);
  return io.until(
    done.finally(() => lockRequests.delete(request)),
    new Work(work.what, demand, work.origin),
  );
}
