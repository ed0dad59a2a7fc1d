// What `auto` does under the `tickwise` command. It is a bundle of its own, which nothing else loads.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import type { StartReadings } from "../../host/clocks/start-readings.js";
import { setUpStandIns } from "../../host/stand-ins.js";
import { hearJest } from "../../interop/jest/events.js";
import { hearMocha } from "../../interop/mocha-events.js";
import { hearNodeTest } from "../../interop/node-test-events.js";
import { hearVitest } from "../../interop/vitest-events.js";
import { isOn } from "../../liveness/switches.js";
import { RealTiming, VirtualTiming } from "../../variation/timings.js";
import { realPathOf } from "../node-flags.js";
import { claimProcess, startProcessClock } from "../process-clock.js";
import { Line } from "./line.js";
import { watchPoints } from "./points.js";
import { PROTOCOL } from "./protocol.js";
import { SteeredTests } from "./steered-tests.js";

/** Every run starts so many ms into a second, which no round sleep brings to the edge of the next. */
const PHASE = 337;
/** `performance.now()` starts at a multiple of this, and so alike in every process that is younger. */
const UPTIME = 600_000;

const line = Line.open();
if (line) steer(line);
else if (!isOn("off") && claimProcess()) startProcessClock();

function steer(line: Line): void {
  if (!claimProcess()) return;
  const { protocol, time, seed } = line.orders;
  line.tell({ type: "loaded" });
  const tests = new SteeredTests(line);
  if (protocol !== PROTOCOL)
    return tests.refuse("The suite loads another version of tickwise than this command's.");
  if (time === "virtual" && isOn("off"))
    return tests.refuse("TICKWISE=off keeps the suite on real time. Unset it for this command.");

  // First, so that a runner which is loaded here saves the real timers.
  hearRunner(tests);
  const adjust = seed === undefined ? undefined : alikeInEveryRun;
  const clock = time === "virtual" ? startProcessClock(adjust) : undefined;
  tests.environment = clock?.environment;
  if (seed === undefined) return;
  const host = clock?.environment.host;
  tests.timing = host ? new VirtualTiming(host) : new RealTiming();
  watchPoints(tests, tests.timing, line.orders, clock?.patches ?? setUpStandIns());
}

/** Code that rounds a reading can give another verdict for another start, and a replay must repeat. */
function alikeInEveryRun(now: StartReadings): StartReadings {
  const roundUp = (ms: number, step: number): number => Math.ceil(ms / step) * step;
  return {
    ...now,
    wall: roundUp(now.wall - PHASE, 1000) + PHASE,
    monotonic: roundUp(now.monotonic, UPTIME),
    hrtime: roundUp(now.hrtime, 1000),
  };
}

function hearRunner(tests: SteeredTests): void {
  const { argv, execArgv } = nodeModule<{ argv: string[]; execArgv: string[] }>("process")!;
  const script = realPathOf(argv[1]);
  if (hearVitest(tests) || hearJest(tests) || hearMocha(tests, script)) return;
  // With this flag still there, all files run in this process.
  hearNodeTest(tests, execArgv.includes("--test") ? undefined : script);
}
