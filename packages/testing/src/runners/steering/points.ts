// Hands each point that the stand-ins tell of to the test that is running.
import { nodeModule, Origin } from "@tickwise/scheduler/internal/engine";
import { listenToPoints, type TimerPoint } from "../../host/clocks/points.js";
import { updateImports } from "../../host/stand-ins.js";
import { watchFileOperations } from "../../io/node/file-operations.js";
import type { Patches } from "../../patching/patches.js";
import { currentHost, currentScope } from "../../scope/scopes.js";
import type { Call, DelayedTest } from "../../variation/delayed-test.js";
import type { PointKind } from "../../variation/delays.js";
import { digestOf, relativeTo, Sites } from "../../variation/sites.js";
import type { Timing } from "../../variation/timings.js";
import type { Orders } from "./protocol.js";
import type { SteeredTests } from "./steered-tests.js";

/** What Node's handle of a timer has. In jsdom there is none. */
interface Handle {
  hasRef?(): boolean;
  close?(): void;
}

/** Watches timers, clocks, files and `Math.random`, for as long as `patches` last. */
export function watchPoints(
  tests: SteeredTests,
  timing: Timing,
  { root, plans = {}, countsAll }: Orders,
  patches: Patches,
): void {
  const sites = new Sites(root);
  const delays = Object.values(plans).flatMap((plan) => plan.delays);
  const planned = new Set(delays.map(({ site }) => site));

  function callOf(host: object | undefined, what: string): Call | undefined {
    const { current } = tests;
    if (host !== timing.host) {
      current?.note("own-clock");
      return undefined;
    }
    const site = current?.mayCount() === false ? undefined : sites.ofCaller();
    if (site === undefined) return undefined;
    return { site, what, origin: planned.has(site) ? Origin.capture() : undefined };
  }

  /** Naming a point takes a stack, which is most of what a run costs beyond plain `auto`. */
  function counting(...kinds: PointKind[]): DelayedTest | undefined {
    const run = tests.current?.run;
    return countsAll || run?.hasDelayAt(...kinds) ? run : undefined;
  }

  function reading(host: object | undefined): void {
    const run = counting("reading");
    const call = run && callOf(host, "reading of the clock");
    if (call) run.stallAt("reading", call);
    if (host !== timing.host) return;
    timing.noteReading();
    const overrun = tests.current?.timeouts?.overrun();
    if (overrun && sites.ofCaller() !== undefined) throw overrun;
  }

  function setting(host: object | undefined, kind: string, delay: unknown): TimerPoint | undefined {
    timing.noteSetting?.();
    // A timer from before a test may fire in it.
    const call = callOf(host, kind);
    if (!call) return undefined;
    const owner = tests.current?.run;
    owner?.stallAt("timer", call);
    const canBeEarly = kind === "setTimeout" && typeof delay === "number" && delay >= 2;
    const early = canBeEarly ? owner?.earlyAt(call, Math.trunc(delay)) : undefined;
    return {
      delay: early?.delay,
      fires(given) {
        const handle = given as Handle | undefined;
        if (owner?.isAbandoned && handle?.hasRef?.() !== false) {
          if (handle?.hasRef) handle.close?.();
          return false;
        }
        early?.fires();
        tests.current?.run?.stallAt("callback", call);
        return true;
      },
    };
  }

  listenToPoints({ reading, setting, lagOf: (host) => (host === timing.host ? timing.lag : 0) });
  patches.afterRestore(() => listenToPoints(undefined));
  watchFileOperations(patches, (name, refusal) => {
    const run = counting("file", "queue");
    const call = run && callOf(currentHost(), name);
    return call && run.fileAt(call, refusal);
  });
  patches.wrapShared(Math, "random", (real) => {
    // A search inside the test has a seed of its own.
    const random = (): number =>
      (currentScope().find("variation") ? undefined : tests.current?.draws?.next(random)) ?? real();
    return random;
  });
  updateImports();
  if (!timing.host && delays.some(({ kind }) => kind === "early")) warmUp();
}

/**
 * A function's first call compiles it, which can take longer than a real timer is early, and so hide that.
 * So V8 is to compile each file as it is loaded, and what sets and names a timer has its first call here.
 */
function warmUp(): void {
  nodeModule<{ setFlagsFromString(flags: string): void }>("v8")!.setFlagsFromString("--no-lazy");
  clearTimeout(setTimeout(() => {}, 2));
  digestOf(relativeTo(".", "."), 8);
  Origin.capture();
}
