import {
  NOT_QUEUED,
  withName,
  type Origin,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import { Context } from "./context.js";
import type { Host } from "./host.js";
import { countImmediate } from "./readings.js";
import { ZoneTask } from "./zone-js.js";

const WORDS = {
  setTimeout: "a setTimeout",
  setInterval: "a setInterval",
  setImmediate: "a setImmediate",
  requestAnimationFrame: "an animation frame",
  requestIdleCallback: "an idle callback",
  "AbortSignal.timeout": "an AbortSignal.timeout",
  asap: "asapScheduler work",
};

/** The host function that a timer stands in for. */
export type TimerKind = keyof typeof WORDS;

/** What a timer calls, and with what. */
export type TimerCallback = (...args: unknown[]) => void;

const FRAME = 16;
const NO_ARGS: readonly unknown[] = [];
/** Far above the ids of real timers, so that clearing one never hits the other. */
let nextId = 1_000_000_000;
/** The timers whose id somebody has seen, until they end. */
const timersById = new Map<number, HostTimer>();

/** One of the host's timers on the virtual clock. */
export class HostTimer implements Task {
  slot = NOT_QUEUED;
  origin: Origin | undefined;
  /** An `unref`ed timer runs like any other, but is no leak and keeps no process alive. */
  referenced = true;
  /** The `this` and the arguments of the callback. */
  receiver: unknown = undefined;
  args = NO_ARGS;
  isCleared = false;
  private context = new Context();
  private zoneTask: ZoneTask | undefined = undefined;
  private isRunning = false;
  private knownId: number | undefined = undefined;

  /** Queues the timer. Only timeouts and intervals have a `delay`; 0 waits `zeroDelay`. */
  constructor(
    private host: Host,
    readonly kind: TimerKind,
    readonly callback: TimerCallback,
    readonly delay?: number,
  ) {
    this.origin = host.engine.trace();
    this.arm();
  }

  /** The live timer with this id, if it is a virtual one. */
  static byId(id: unknown): HostTimer | undefined {
    return typeof id === "number" || typeof id === "string" ? timersById.get(+id) : undefined;
  }

  get cost(): number {
    return 1;
  }

  get id(): number {
    this.knownId ??= nextId++;
    if (!this.isCleared) timersById.set(this.knownId, this);
    return this.knownId;
  }

  /** Whether it will not run again, unless it is refreshed. */
  get isOver(): boolean {
    return this.isCleared || (this.slot === NOT_QUEUED && !this.isRunning);
  }

  /** An empty report wakes a clock that was resting because nothing kept the process alive. */
  ref(): void {
    const wasFaint = !this.referenced && this.slot !== NOT_QUEUED;
    this.referenced = true;
    if (wasFaint) this.host.engine.report(() => {});
  }

  /** As in Node, a timer that has fired takes the context of whoever sets it going again. */
  refresh(): void {
    if (this.isOver) this.context = new Context();
    this.arm();
  }

  /** Has it fire on another clock, after `delay`. */
  moveTo(host: Host, delay: number): void {
    this.host.engine.cancel(this);
    this.host = host;
    host.engine.queueAt(this, host.engine.clock + delay);
  }

  /** Makes it a macrotask of zone.js's current zone. */
  joinZone(): void {
    this.zoneTask = new ZoneTask(this);
  }

  /** Queues it, counting from now. Does nothing once it is cleared. */
  arm(): void {
    if (this.isCleared) return;
    const { engine } = this.host;
    if (this.knownId !== undefined) timersById.set(this.knownId, this);
    this.zoneTask?.schedule();
    if (this.delay !== undefined) engine.queueAfter(this, this.delay);
    else if (this.kind === "requestAnimationFrame") {
      engine.queueAt(this, (Math.floor(engine.clock / FRAME) + 1) * FRAME);
    } else {
      engine.queueNow(this, this.kind === "asap");
      this.host.idleWork.add(this);
    }
  }

  clear(): void {
    this.isCleared = true;
    this.host.engine.cancel(this);
    if (this.delay === undefined) this.host.idleWork.delete(this);
    this.forgetId();
    this.zoneTask?.cancel();
  }

  run(): void {
    const { engine } = this.host;
    const started = engine.clock;
    if (this.delay === undefined) this.host.idleWork.delete(this);
    if (this.kind === "setImmediate") countImmediate(this.host);
    this.host.reads.count = 0;
    this.isRunning = true;
    try {
      this.context.call(
        this.host,
        this.zoneTask?.invoke ?? this.callback,
        this.receiver,
        this.args,
      );
    } finally {
      this.isRunning = false;
      if (this.kind === "setInterval") this.repeat(started);
      else if (this.slot === NOT_QUEUED) this.forgetId();
    }
  }

  describe(): TaskInfo {
    const { kind, delay } = this;
    return {
      kind,
      what: withName(WORDS[kind], this.callback),
      owner: this.referenced ? "code" : "background",
      delay,
      yields: kind === "setImmediate",
      repeats: kind === "setInterval",
    };
  }

  /** As on a real host, the period counts from the start of the callback, not from its end. */
  private repeat(started: number): void {
    const { engine } = this.host;
    if (this.isCleared || !this.delay) this.arm();
    else engine.queueAfter(this, this.delay, started);
  }

  private forgetId(): void {
    if (this.knownId !== undefined) timersById.delete(this.knownId);
  }
}
