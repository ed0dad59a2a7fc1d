// What `auto` does under the `tickwise` command. It is a bundle of its own, which nothing else loads.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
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
  const clock = time === "virtual" ? startProcessClock() : undefined;
  tests.environment = clock?.environment;
  if (seed === undefined) return;
  const host = clock?.environment.host;
  host?.scheduler.stall((1000 + PHASE - (host.scheduler.now() % 1000)) % 1000);
  tests.timing = host ? new VirtualTiming(host) : new RealTiming();
  watchPoints(tests, tests.timing, line.orders, clock?.patches ?? setUpStandIns());
}

function hearRunner(tests: SteeredTests): void {
  const { argv, execArgv } = nodeModule<{ argv: string[]; execArgv: string[] }>("process")!;
  const script = realPathOf(argv[1]);
  if (hearVitest(tests) || hearJest(tests) || hearMocha(tests, script)) return;
  // With this flag still there, all files run in this process.
  hearNodeTest(tests, execArgv.includes("--test") ? undefined : script);
}
