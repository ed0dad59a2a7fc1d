import type { Observable } from "rxjs";
import {
  type Drive,
  NOT_QUEUED,
  type Origin,
  type Task,
} from "@tickwise/scheduler/internal/engine";
import { checkFunction, checkOptions } from "@tickwise/scheduler/internal/helpers";
import {
  checkObserverOptions,
  OBSERVER_OPTIONS,
  Recorder,
  type ObserverOptions,
} from "../doubles/observer.js";
import { Playback } from "../doubles/playback.js";
import type { Registry } from "../doubles/registry.js";
import { toObservable, type StreamInput } from "./inputs.js";
import { resolveStartTimes, START_TIMES, type StartTimes } from "./start-times.js";

/** Options of `startScheduler`: its three times, and how its observer records. */
export interface StartOptions<T = unknown> extends StartTimes, ObserverOptions<T> {}

const START_OPTIONS = [...START_TIMES, ...OBSERVER_OPTIONS];

/** The create, subscribe and dispose steps of one `startScheduler` call, and the drive for them. */
export class Scenario<T> {
  readonly drive: Drive;
  readonly recorder: Recorder<T>;
  private readonly steps: Task[] = [];
  private readonly origin: Origin | undefined;
  private stream: Observable<T> | undefined;

  /** Checks everything first, and then queues the steps. */
  constructor(
    private readonly registry: Registry,
    name: string,
    private readonly create: () => StreamInput<T>,
    options: StartOptions<T>,
  ) {
    const { engine } = registry;
    checkFunction("create", create);
    checkOptions(options, START_OPTIONS);
    checkObserverOptions(options);
    engine.checkFree(name);
    const { created, subscribed, disposed } = resolveStartTimes(options, engine);

    this.drive = { mode: "manual", name, until: disposed };
    this.recorder = new Recorder(registry, options);
    this.origin = engine.trace();
    this.queueStep(created, "create", this.createStream.bind(this));
    this.queueStep(subscribed, "subscribe", this.subscribe.bind(this));
    if (disposed !== Infinity) this.queueStep(disposed, "dispose", this.dispose.bind(this));
    else this.recorder.onEnd = () => engine.windDown(this.drive);
  }

  private queueStep(time: number, verb: string, run: () => void): void {
    const what = `the ${verb} step of ${this.drive.name}`;
    const describe = () => ({ kind: "step", what, owner: "test", statedUntil: time }) as const;
    const step = { slot: NOT_QUEUED, origin: this.origin, cost: 0, run, describe };
    this.steps.push(step);
    this.registry.engine.queueAt(step, time);
  }

  private createStream(): void {
    const { create } = this;
    try {
      this.stream = toObservable("The result of create()", create());
    } catch (error) {
      for (const step of this.steps) this.registry.engine.cancel(step);
      throw error;
    }
  }

  private subscribe(): void {
    const { observer, subscription } = this.recorder;
    subscription.add(this.stream!.subscribe(observer));
  }

  private dispose(): void {
    const { engine } = this.registry;
    const { notes, subscription, isOpen } = this.recorder;
    const due = isOpen ? this.nextDueForStream() : Infinity;
    if (due !== Infinity) notes.cutOff = { disposed: engine.clock, due };
    engine.windDown(this.drive);
    subscription.unsubscribe();
  }

  /** When the first queued work is due that could have reached the observer. */
  private nextDueForStream(): number {
    const { engine, openSubscriptions } = this.registry;
    const heard = new Set(openSubscriptions.toArray().map(({ source }) => source));
    const matters = (task: Task): boolean =>
      task instanceof Playback
        ? task.source.role === "promise" || heard.has(task.source)
        : task.describe().owner !== "test";
    return engine.queued().find(({ task }) => matters(task))?.due ?? Infinity;
  }
}
