import {
  NOT_QUEUED,
  withName,
  type Origin,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import { ZoneTask } from "../../interop/zone-js.js";
import type { Host } from "../host.js";
import { Context } from "./context.js";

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

/** Holds timers while they are in no engine's queue. */
export interface Carrier {
  /** Queues the timer on the clock that it counts on now, and returns that. */
  putDown(timer: HostTimer): Host;
}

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
  private home: Host | Carrier;
  private context = new Context();
  private zoneTask: ZoneTask | undefined = undefined;
  private isRunning = false;
  private knownId: number | undefined = undefined;
  /** Where it was set, while some package is kept, and then the name of its own, once that is known. */
  private keeper: Origin | string | undefined;

  /** Queues the timer. Only timeouts and intervals have a `delay`; 0 waits `zeroDelay`. */
  constructor(
    host: Host,
    readonly kind: TimerKind,
    readonly callback: TimerCallback,
    readonly delay?: number,
  ) {
    this.home = host;
    this.origin = host.engine.trace();
    this.keeper = host.kept.trace();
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
    if (!this.isOver) timersById.set(this.knownId, this);
    return this.knownId;
  }

  /** Whether it will not run again, unless it is refreshed. */
  get isOver(): boolean {
    return this.isCleared || (this.slot === NOT_QUEUED && !this.isRunning);
  }

  /** The package that set it, if that is one whose timers are kept. */
  get keptFor(): string | undefined {
    if (typeof this.keeper === "object") this.keeper = this.host.kept.find(this.keeper);
    return this.keeper;
  }

  /** Moves a kept timer to another clock. What its package sets there is kept too. */
  moveTo(host: Host, left: number): void {
    host.kept.add(this.keptFor!);
    this.host.engine.cancel(this);
    if (this.delay === undefined) this.host.selfRunning.delete(this);
    this.home = host;
    this.origin?.keepOnlyText();
    if (this.delay === undefined && this.kind !== "requestAnimationFrame") this.arm();
    else host.engine.queueAt(this, host.engine.clock + Math.max(0, left));
  }

  /** It wakes a clock that was resting because nothing kept the process alive. */
  ref(): void {
    this.referenced = true;
    this.host.engine.noteRef(this);
  }

  /** As in Node, a timer that has fired takes the context of whoever sets it going again. */
  refresh(): void {
    if (this.isOver) this.context = new Context();
    this.arm();
  }

  /** Takes it off its clock, of which it then keeps nothing. */
  leaveWith(carrier: Carrier): void {
    this.host.engine.cancel(this);
    if (typeof this.keeper === "object") this.keeper = undefined;
    this.home = carrier;
    this.origin?.keepOnlyText();
  }

  /** For its carrier: runs it now, as a timer of the clock that it has counted on. */
  runOn(host: Host): void {
    this.home = host;
    this.run();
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
      this.host.selfRunning.add(this);
    }
  }

  clear(): void {
    this.isCleared = true;
    this.host.engine.cancel(this);
    if (this.delay === undefined) this.host.selfRunning.delete(this);
    this.forgetId();
    this.zoneTask?.cancel();
  }

  run(): void {
    const { host } = this;
    const started = host.engine.clock;
    if (this.delay === undefined) host.selfRunning.delete(this);
    if (this.kind === "setImmediate") host.busyWaits.noteImmediate();
    host.busyWaits.noteTask();
    this.isRunning = true;
    try {
      this.context.call(host, this.zoneTask?.invoke ?? this.callback, this.receiver, this.args);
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

  /** Its clock. Whatever needs that takes the timer back from its carrier. */
  private get host(): Host {
    if ("putDown" in this.home) this.home = this.home.putDown(this);
    return this.home;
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
