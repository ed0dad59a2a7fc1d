// What `startScheduler` and `record` share.
import { NOT_QUEUED, type Origin, type Task } from "@tickwise/scheduler/internal/engine";
import { HotSource } from "../doubles/hot.js";
import { inWords } from "../doubles/identity.js";
import { Playback } from "../doubles/playback.js";
import type { Registry } from "../doubles/registry.js";
import type { EarlySource, Start } from "../records/run-notes.js";

/** One thing that a call does to its stream, at a time that the test stated. */
export class Step implements Task {
  slot = NOT_QUEUED;
  readonly cost = 0;

  constructor(
    private readonly call: { readonly name: string; readonly origin: Origin | undefined },
    private readonly verb: string,
    readonly time: number,
    readonly run: () => void,
  ) {}

  get origin(): Origin | undefined {
    return this.call.origin;
  }

  describe(): ReturnType<Task["describe"]> {
    const what = `the ${this.verb} step of ${this.call.name}`;
    return { kind: "step", what, owner: "test", statedUntil: this.time };
  }
}

/** When the first queued work is due that could reach a stream's observer. */
export function nextDueForStream(registry: Registry): number {
  const isHeard = registry.heardSources();
  const matters = (task: Task): boolean =>
    task instanceof Playback ? isHeard(task.source) : task.describe().owner !== "test";
  return registry.engine.queued().find(({ task }) => matters(task))?.due ?? Infinity;
}

/** Returns a function that says whether any work has been queued since, or any test source subscribed. */
export function watchForUse(registry: Registry): () => boolean {
  const [rank, count] = [registry.engine.nextRank, registry.subscriptionCount];
  return () => registry.engine.nextRank !== rank || registry.subscriptionCount !== count;
}

/** A subscription that begins now, and the hot sources that have given records before it. */
export function startOf({ engine: { clock }, lanes }: Registry): Start {
  const earlySources = (): EarlySource[] =>
    lanes.flatMap(({ identity, lane }) => {
      if (!(lane instanceof HotSource) || lane.messages.every(({ time }) => time > clock))
        return [];
      if (!lane.subscriptions.some(({ subscribed }) => subscribed === clock)) return [];
      const isSpent = lane.messages.every(({ time, kind }) => time <= clock || kind !== "N");
      return { name: inWords(identity), isSpent };
    });
  return { subscribed: clock, earlySources };
}
