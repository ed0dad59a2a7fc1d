import { NEVER, type Observable } from "rxjs";
import { type Drive, type Origin, type Task } from "@tickwise/scheduler/internal/engine";
import { checkFunction, checkOptions } from "@tickwise/scheduler/internal/helpers";
import {
  checkObserverOptions,
  OBSERVER_OPTIONS,
  Recorder,
  type ObserverOptions,
} from "../doubles/observer.js";
import type { Registry } from "../doubles/registry.js";
import { toObservable, type StreamInput } from "./inputs.js";
import { resolveStartTimes, START_TIMES, type StartTimes } from "./start-times.js";
import { nextDueForStream, startOf, Step, watchForUse } from "./steps.js";

/** Options of `startScheduler`: its three times, and how its observer records. */
export interface StartOptions<T = unknown> extends StartTimes, ObserverOptions<T> {}

const START_OPTIONS = [...START_TIMES, ...OBSERVER_OPTIONS];

/** The create, subscribe and dispose steps of one `startScheduler` call, and the drive for them. */
export class Scenario<T> {
  readonly drive: Drive;
  readonly recorder: Recorder<T>;
  private readonly steps: Task[] = [];
  readonly origin: Origin | undefined;
  private readonly reason: "stated" | "default";
  private wasUsed: (() => boolean) | undefined;
  private stream: Observable<T> | undefined;

  /** Checks everything first, and then queues the steps. */
  constructor(
    private readonly registry: Registry,
    readonly name: string,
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
    this.reason = options.disposed === undefined ? "default" : "stated";
    this.queueStep(created, "create", this.createStream.bind(this));
    this.queueStep(subscribed, "subscribe", this.subscribe.bind(this));
    if (disposed !== Infinity) this.queueStep(disposed, "dispose", this.dispose.bind(this));
    else this.recorder.onEnd = () => engine.windDown(this.drive);
  }

  private queueStep(time: number, verb: string, run: () => void): void {
    const step = new Step(this, verb, time, run);
    this.steps.push(step);
    this.registry.engine.queueAt(step, time);
  }

  private createStream(): void {
    const { create } = this;
    this.wasUsed = watchForUse(this.registry);
    try {
      this.stream = toObservable("The result of create()", create());
    } catch (error) {
      for (const step of this.steps) this.registry.engine.cancel(step);
      throw error;
    }
  }

  private subscribe(): void {
    const { registry, recorder } = this;
    recorder.notes.start = startOf(registry);
    recorder.subscription.add(this.stream!.subscribe(recorder.observer));
  }

  private dispose(): void {
    const { engine } = this.registry;
    const { notes, subscription, isOpen } = this.recorder;
    const due = isOpen ? nextDueForStream(this.registry) : Infinity;
    if (due !== Infinity) notes.cutOff = { disposed: engine.clock, due, reason: this.reason };
    notes.leftClockUnused = isOpen && this.stream !== NEVER && !this.wasUsed!();
    engine.windDown(this.drive);
    subscription.unsubscribe();
  }
}
