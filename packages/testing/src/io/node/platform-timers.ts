import {
  nodeModule,
  NOT_QUEUED,
  type Caller,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import { hiddenIn } from "../../interop/hidden-fields.js";
import { isThrottle, refusalOfThrottle } from "../../interop/node/throttle.js";
import { isNodeTest } from "../../interop/node-test.js";
import { isHappyDom, isPlatform, timerCallersOf } from "../../interop/timer-callers.js";
import { defineLikeBuiltIn } from "../../patching/like-built-in.js";
import type { Patches } from "../../patching/patches.js";
import { currentIo } from "../../scope/scopes.js";
import { clockOfCaller, isDriven } from "../clock-state.js";
import type { IoGate } from "../io-gate.js";
import { Work } from "../waits.js";
import { activeHandles, listen } from "./details.js";
import { isWaitHelper } from "./wait-helpers.js";

/** Node's `Timeout`. Clearing one sets `_onTimeout` to null. */
interface Timeout {
  _onTimeout: ((...args: unknown[]) => void) | null;
  readonly _timerArgs: unknown[] | undefined;
  readonly _idleTimeout: number;
  readonly _repeat: number | null;
  readonly _destroyed: boolean;
  refresh(): unknown;
  hasRef(): boolean;
  ref(): unknown;
  unref(): unknown;
}

interface Request {
  readonly upgrade?: unknown;
}

/** The second is its name in later releases of Node 26. */
const AGENT_FILES = ["node:_http_agent", "node:internal/http/agent"];

const adopted = new WeakMap<Timeout, PlatformTimer>();
const queued = new Set<PlatformTimer>();
/** `fetch` counts the timeouts of all requests in the process with one ticking timer. */
const tickers = new Set<PlatformTimer>();
/** Jest loads the kit anew for each file, but all share Node's `fetch`. Its ticker is kept under this key. */
const NODES_TICKER = Symbol.for("tickwise.ticker");
const shared = nodeModule<{ [NODES_TICKER]?: Pick<PlatformTimer, "release"> }>("timers");
const requests = new Map<Request, IoGate | undefined>();

/**
 * A real timer of the platform's, with a task that fires it on a virtual clock. The real one stays
 * set, so it is never stranded: it fires when that clock is held, not driven, or gone.
 */
class PlatformTimer implements Task {
  slot = NOT_QUEUED;
  readonly origin = undefined;
  readonly cost = 1;
  io: IoGate | undefined;
  isHousekeeping = (): boolean => false;
  isRestarting = false;
  #callback: Timeout["_onTimeout"];
  /** Set once it has fired on virtual time: whether it kept the process alive until then. */
  #spent: { hadRef: boolean } | undefined;
  readonly #refresh: () => void;

  constructor(private readonly timer: Timeout) {
    this.#callback = timer._onTimeout;
    this.#refresh = timer.refresh.bind(timer);
    const fireReally = (): void => this.#fireReally();
    Object.defineProperty(timer, "_onTimeout", {
      get: () => this.#callback && fireReally,
      set: (callback: Timeout["_onTimeout"]) => {
        this.#callback = callback;
        this.#spent = undefined;
        if (!callback) this.follow(undefined);
      },
    });
    defineLikeBuiltIn(timer, "refresh", () => this.#restart());
    adopted.set(timer, this);
  }

  /** Makes the timer a plain one again, for another copy of the kit to take over. */
  release(): Timeout {
    const { timer } = this;
    this.follow(undefined);
    tickers.delete(this);
    adopted.delete(timer);
    defineLikeBuiltIn(timer, "_onTimeout", this.#callback);
    Reflect.deleteProperty(timer, "refresh");
    return timer;
  }

  get isSet(): boolean {
    return this.#callback !== null && !this.#spent && !this.timer._destroyed;
  }

  /** Counts its delay from now on that clock, or with `undefined` on real time alone. */
  follow(io: IoGate | undefined): void {
    this.io?.host.engine.cancel(this);
    this.io = this.#callback ? io : undefined;
    this.io?.host.engine.queueAfter(this, this.timer._idleTimeout);
    if (this.io) queued.add(this);
    else queued.delete(this);
  }

  run(): void {
    const { host } = this.io!;
    if (this.timer._repeat) this.follow(this.io);
    else {
      this.follow(undefined);
      this.#spent = { hadRef: this.timer.hasRef() };
      this.timer.unref();
    }
    host.within(() => this.#fire());
  }

  describe(): TaskInfo {
    const { _idleTimeout: delay, _repeat } = this.timer;
    const what = "a timer of the platform's own";
    const owner = this.isHousekeeping() ? "housekeeping" : "background";
    return { kind: "platform", what, owner, delay, repeats: _repeat !== null };
  }

  #restart(): Timeout {
    if (this.#spent?.hadRef) this.timer.ref();
    this.#spent = undefined;
    this.isRestarting = true;
    this.#refresh();
    this.isRestarting = false;
    this.follow(tickers.has(this) ? soleRequester() : (clockOfCaller() ?? this.io));
    return this.timer;
  }

  #fireReally(): void {
    if (this.#spent) return;
    if (this.io && isDriven(this.io) && !this.#isPassedOver(this.io)) return this.#refresh();
    this.follow(this.timer._repeat ? this.io : undefined);
    this.#fire();
  }

  /** A clock that moves by itself never jumps to housekeeping, so that is left to real time while all is idle. */
  #isPassedOver(io: IoGate): boolean {
    return io.host.engine.facts.mode === "auto" && this.isHousekeeping() && io.demand !== "waits";
  }

  #fire(): void {
    this.#callback?.apply(this.timer, this.timer._timerArgs ?? []);
  }
}

/** Takes note of a real timer that was set under a clock. `hook` is the function that Node called. */
export function noteTimer(io: IoGate, timer: Timeout, hook: unknown): void {
  if (adopted.get(timer)?.isRestarting) return;
  const callers = timerCallersOf(hook, 24);
  const [caller] = callers;
  if (!caller) return noteRealTimer(io, timer);
  if (isThrottle(caller)) return refuseThrottle(io);
  if (!(io.takesWaitHelpers && isWaitHelper(callers))) {
    if (!isPlatform(caller) && !isHappyDom(caller)) return noteRealTimer(io, timer);
    if (staysReal(caller, timer)) return;
  }
  // Newer versions of Node set a socket's old timer again, for another purpose.
  const platformTimer = adopted.get(timer) ?? new PlatformTimer(timer);
  platformTimer.isHousekeeping = keepAliveTest(timer, callers);
  if (caller.name === "refreshTimeout") noteTicker(platformTimer, caller.file.startsWith("node:"));
  platformTimer.follow(tickers.has(platformTimer) ? soleRequester() : clockOfCaller());
}

function noteTicker(platformTimer: PlatformTimer, isNodes: boolean): void {
  tickers.add(platformTimer);
  if (isNodes) defineLikeBuiltIn(shared!, NODES_TICKER, platformTimer);
}

/** Node's and `fetch`'s timeouts for a connection that nobody is using. */
function keepAliveTest(timer: Timeout, callers: Caller[]): () => boolean {
  const [first, second] = callers.map(({ name }) => name);
  if (first === "setTimeout" && second !== "setTimeout") return () => true;
  if (callers.some(({ name }) => name === "resOnFinish")) return () => true;
  // An agent `unref`s the sockets in its pool.
  const isAgents = callers.some(({ file }) => AGENT_FILES.includes(file));
  return () => isAgents && !activeHandles().some((socket) => hiddenIn(socket, "timeout") === timer);
}

/** Node's housekeeping, and its test runner's timeouts. */
function staysReal(caller: Caller, timer: Timeout): boolean {
  if (caller.file === "node:internal/http" || isNodeTest(caller)) return true;
  return timer._repeat !== null && caller.file.startsWith("node:");
}

/** A function that was throttled before the install shows only by its timer. */
function refuseThrottle(io: IoGate): void {
  if (!clockOfCaller() || io.isAtRealPace) return;
  const refusal = refusalOfThrottle();
  io.host.engine.report(() => {
    throw refusal;
  });
}

/** While the code waits for a real timer, a keep-alive timeout is no reason to move the clock. */
function noteRealTimer(io: IoGate, timer: Timeout): void {
  io.noteOpened(() => !timer._destroyed);
  if (timer._repeat || timer._idleTimeout > io.durations.longestAwaitedTimer) return;
  const onlyPlatformTimersAreQueued = (): boolean =>
    queued.size > 0 && io.host.engine.queued().every(({ task }) => task instanceof PlatformTimer);
  const demand = () =>
    timer._destroyed ? "over" : onlyPlatformTimersAreQueued() ? "paced" : "idle";
  io.add(new Work("a real timer", demand));
}

/** Puts the timers that follow a clock back on real time alone. */
export function releaseTimers(io: IoGate): void {
  for (const platformTimer of queued) if (platformTimer.io === io) platformTimer.follow(undefined);
}

export function watchPlatformTimers(patches: Patches): void {
  const held = shared![NODES_TICKER];
  if (held && !(held instanceof PlatformTimer)) noteTicker(new PlatformTimer(held.release()), true);
  const note = (start: boolean) => (message: { request: Request }) => {
    if (start && !message.request.upgrade) requests.set(message.request, clockOfCaller());
    else requests.delete(message.request);
    currentIo()?.noteActivity();
    const io = soleRequester();
    for (const platformTimer of tickers)
      if (platformTimer.isSet && platformTimer.io !== io) platformTimer.follow(io);
  };
  patches.afterRestore(listen("undici:request:create", note(true)));
  patches.afterRestore(listen("undici:request:trailers", note(false)));
  patches.afterRestore(listen("undici:request:error", note(false)));
  patches.afterRestore(() => requests.clear());
}

/** The clock of all open requests, if they have one. No clock may time out another's request. */
function soleRequester(): IoGate | undefined {
  const [first, ...others] = new Set(requests.values());
  return others.length === 0 && first?.isWatching ? first : undefined;
}
