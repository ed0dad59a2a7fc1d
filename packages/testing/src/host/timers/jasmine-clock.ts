// `jasmine.clock()` refuses to cover any timers but those that it found when Jasmine loaded, and puts
// those back. This has it cover the stand-ins, and put them back.
import { jasmineGlobal, type JasmineClock } from "../../interop/jasmine.js";
import type { Patches } from "../../patching/patches.js";

type Timing = Pick<
  typeof globalThis,
  "setTimeout" | "clearTimeout" | "setInterval" | "clearInterval" | "Date"
>;

/** The latest stand-ins, and the `setTimeout` with which Jasmine has covered them. */
const known: { standIns?: Timing; cover?: unknown } = {};
const shared = new WeakSet<JasmineClock>();

/** Call it once the stand-ins of the timers and of `Date` are in place. */
export function patchJasmineClock(patches: Patches): void {
  const { setTimeout, clearTimeout, setInterval, clearInterval, Date } = globalThis;
  known.standIns = { setTimeout, clearTimeout, setInterval, clearInterval, Date };
  patches.wrap(jasmineGlobal(), "clock", sharingClock);
}

/** `jasmine.clock`, made to work beside the stand-ins. Newer versions freeze the clock, so it is extended. */
export function sharingClock(real: () => JasmineClock): () => JasmineClock {
  const clock = real();
  if (shared.has(clock)) return () => clock;
  const methods: JasmineClock = {
    install() {
      const { standIns } = known;
      const isCovering = globalThis.setTimeout === standIns?.setTimeout;
      if (isCovering) {
        clock.uninstall();
        globalThis.Date = standIns.Date;
      }
      clock.install();
      known.cover = isCovering ? globalThis.setTimeout : undefined;
      return this;
    },
    uninstall() {
      const { standIns, cover } = known;
      const hadStandIns = [cover, standIns?.setTimeout].includes(globalThis.setTimeout);
      clock.uninstall();
      if (hadStandIns) Object.assign(globalThis, standIns);
    },
  };
  shared.add(Object.setPrototypeOf(methods, clock) as JasmineClock);
  return () => methods;
}
