// The timers of the packages in `keep`. Unlike those in carried-timers.ts, the next test may be waiting
// for one, so each goes into that test's own queue.
import { mustBe } from "@tickwise/scheduler/internal/helpers";
import type { Host } from "../host/host.js";
import { HostTimer } from "../host/timers/host-timer.js";

const PACKAGE_NAME = /^(?:@[^\s/\\@*]+\/)?[^\s/\\@*.][^\s/\\@*]*$/;

/** The clocks of the tests that are running, and of those that have ended with such timers left. */
const [running, ended] = [new Set<Host>(), new Set<Host>()];

/** Throws unless `keep` is a list of names of packages. */
export function checkKeep(keep: unknown): void {
  if (!Array.isArray(keep)) throw new TypeError(mustBe("keep", "an array of package names", keep));
  for (const [index, name] of keep.entries()) {
    if (typeof name === "string" && PACKAGE_NAME.test(name)) continue;
    const wanted = 'the name of one package, such as "pg-pool" or "@tanstack/query-core"';
    throw new TypeError(mustBe(`keep[${index}]`, wanted, name));
  }
}

/** Has a test's clock take over what earlier tests kept. Returns a function to call when it has ended. */
export function keepTimers(host: Host, keep: readonly string[]): () => void {
  for (const name of keep) host.kept.add(name);
  running.add(host);
  handOnTo(host);
  return () => {
    running.delete(host);
    if (!host.kept.isEmpty) ended.add(host);
    // A concurrent test may be waiting for a loop of frames that this one began.
    const [other] = running;
    if (other) handOnTo(other);
  };
}

function handOnTo(next: Host): void {
  for (const { engine } of ended) {
    for (const { task, due } of engine.queued({ groups: false })) {
      if (task instanceof HostTimer && task.keptFor) task.moveTo(next, due - engine.clock);
    }
  }
  ended.clear();
}
