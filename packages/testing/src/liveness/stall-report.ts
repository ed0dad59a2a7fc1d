import {
  describePlace,
  describeWork,
  listGates,
  type DriveWait,
  type Engine,
} from "@tickwise/scheduler/internal/engine";
import { bulletList, formatMs } from "@tickwise/scheduler/internal/helpers";

/** Why an async drive gave up after `waited` real milliseconds, and what to try. */
export function describeStall(engine: Engine, wait: DriveWait, waited: number): string {
  const { drive, started, last } = wait;
  const gates = wait.gates.filter((gate) => gate.describe?.().length);
  const parts = [
    `${drive.name}() stalled at ${formatMs(engine.clock)}: nothing made progress for ${waited} ms of real time.`,
  ];
  if (gates.length > 0) {
    const queued = engine.queued();
    parts.push(`Waiting for:\n${listGates(gates)}`);
    if (queued.length > 0)
      parts.push(`Unable to run meanwhile:\n${bulletList(queued, describeWork)}`);
    parts.push(...new Set(gates.flatMap(({ advice }) => advice ?? [])));
  } else {
    const idle = wait.gates.flatMap((gate) => gate.describeIdle?.() ?? []);
    parts.push(
      `Waiting for the body, ${describePlace("started", started.place)}. No work is queued.` +
        (last ? `\nThe last work to run was ${describePlace("scheduled", last.place)}` : ""),
      ...(idle.length > 0 ? [`Open, but idle:\n${bulletList(idle, String)}`] : []),
      "Look for a promise that nothing settles, a stream that never completes, or a timer function " +
        "that was captured before the install. For real I/O, use hold(promise), and raise " +
        "stallTimeout if it is slow.",
    );
  }
  return parts.join("\n\n");
}
