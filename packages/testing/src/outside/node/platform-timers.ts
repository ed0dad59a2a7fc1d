import {
  nodeModule,
  NOT_QUEUED,
  type Task,
  type TaskInfo,
} from "@tickwise/scheduler/internal/engine";
import { defineLikeBuiltIn } from "../../host/disguise.js";
import type { Patches } from "../../host/patches.js";
import { callersOf, isPlatform, type Caller } from "../../host/platform.js";
import { currentHost } from "../../host/scopes.js";
import { currentOutside } from "../current.js";
import type { Outside } from "../outside.js";
import { Work } from "../waits.js";
import { activeHandles, hiddenIn, listen } from "./details.js";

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

/** Node's housekeeping and its test runner's timeouts, which stay real. */
const STAYS_REAL = /^node:internal\/(?:http$|test_runner\/)/;
/** vitest keeps its test API in one chunk, and the pause of `expect.poll` in its utilities. */
const WAIT_HELPERS =
  /[\\/](?:vitest[\\/]dist[\\/]chunks[\\/](?:test|vi)\.|@vitest[\\/]utils[\\/]dist[\\/]timers)/;
/** A longer real timer is more likely a runner's timeout than something that the code awaits. */
const SHORT = 2000;
const twins = new WeakMap<Timeout, Twin>();
const queued = new Set<Twin>();
/** `fetch` counts the timeouts of all requests in the process with one ticking timer. */
const tickers = new Set<Twin>();
/** Jest loads the kit anew for each file, but all share Node's `fetch`. Its ticker is kept under this key. */
const NODES_TICKER = Symbol.for("tickwise.ticker");
const shared = nodeModule<{ [NODES_TICKER]?: Pick<Twin, "release"> }>("timers");
const requests = new Map<Request, Outside | undefined>();

/**
 * A real timer of the platform's, with a task that fires it on a virtual clock. The real one stays
 * set, so it is never stranded: it fires when that clock is held, not driven, or gone.
 */
class Twin implements Task {
  slot = NOT_QUEUED;
  readonly origin = undefined;
  readonly cost = 1;
  outside: Outside | undefined;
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
    twins.set(timer, this);
  }

  /** Makes the timer a plain one again, for another copy of the kit to take over. */
  release(): Timeout {
    const { timer } = this;
    this.follow(undefined);
    tickers.delete(this);
    twins.delete(timer);
    defineLikeBuiltIn(timer, "_onTimeout", this.#callback);
    Reflect.deleteProperty(timer, "refresh");
    return timer;
  }

  get isSet(): boolean {
    return this.#callback !== null && !this.#spent && !this.timer._destroyed;
  }

  /** Counts its delay from now on that clock, or with `undefined` on real time alone. */
  follow(outside: Outside | undefined): void {
    this.outside?.host.engine.cancel(this);
    this.outside = this.#callback ? outside : undefined;
    this.outside?.host.engine.queueAfter(this, this.timer._idleTimeout);
    if (this.outside) queued.add(this);
    else queued.delete(this);
  }

  run(): void {
    const { host } = this.outside!;
    if (this.timer._repeat) this.follow(this.outside);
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
    this.follow(tickers.has(this) ? soleRequester() : (clockOfCaller() ?? this.outside));
    return this.timer;
  }

  #fireReally(): void {
    if (this.#spent) return;
    const host = this.outside?.host;
    const drive = host?.holds.size === 0 ? host.engine.facts.driving : undefined;
    if (drive && !(drive === "autoTick" && this.isHousekeeping())) return this.#refresh();
    this.follow(this.timer._repeat ? this.outside : undefined);
    this.#fire();
  }

  #fire(): void {
    this.#callback?.apply(this.timer, this.timer._timerArgs ?? []);
  }
}

/** Takes note of a real timer that was set under a clock. `hook` is the function that Node called. */
export function noteTimer(outside: Outside, timer: Timeout, hook: unknown): void {
  if (twins.get(timer)?.isRestarting) return;
  const callers = callersOf(hook, 24);
  const [caller] = callers;
  if (!caller || !(isPlatform(caller) || isWaitHelper(caller, outside)))
    return noteRealTimer(outside, timer);
  if (STAYS_REAL.test(caller.file) || (timer._repeat && caller.file.startsWith("node:"))) return;
  // Newer versions of Node set a socket's old timer again, for another purpose.
  const twin = twins.get(timer) ?? new Twin(timer);
  twin.isHousekeeping = keepAliveTest(timer, callers);
  if (caller.name === "refreshTimeout") noteTicker(twin, caller.file.startsWith("node:"));
  twin.follow(tickers.has(twin) ? soleRequester() : clockOfCaller());
}

function noteTicker(twin: Twin, isNodes: boolean): void {
  tickers.add(twin);
  if (isNodes) defineLikeBuiltIn(shared!, NODES_TICKER, twin);
}

/** Node's and `fetch`'s timeouts for a connection that nobody is using. */
function keepAliveTest(timer: Timeout, callers: Caller[]): () => boolean {
  const [first, second] = callers.map(({ name }) => name);
  if (first === "setTimeout" && second !== "setTimeout") return () => true;
  if (callers.some(({ name }) => name === "resOnFinish")) return () => true;
  // An agent `unref`s the sockets in its pool.
  const isAgents = callers.some(({ file }) => file === "node:_http_agent");
  return () => isAgents && !activeHandles().some((socket) => hiddenIn(socket, "timeout") === timer);
}

/** `vi.waitFor`, `vi.waitUntil` and `expect.poll` count on a clock only while it moves by itself. */
function isWaitHelper({ file }: Caller, { host }: Outside): boolean {
  const movesByItself = host.autoTicks > 0 || ["run", "read"].includes(host.engine.facts.driving!);
  return movesByItself && WAIT_HELPERS.test(file);
}

/** While the code waits for a real timer, a keep-alive timeout is no reason to move the clock. */
function noteRealTimer(outside: Outside, timer: Timeout): void {
  outside.onOpen?.(() => !timer._destroyed);
  if (timer._repeat || timer._idleTimeout > SHORT) return;
  const onlyTwinsAreQueued = (): boolean =>
    queued.size > 0 && outside.host.engine.queued().every(({ task }) => task instanceof Twin);
  const demand = () => (timer._destroyed ? "over" : onlyTwinsAreQueued() ? "paced" : "idle");
  outside.add(new Work("a real timer", demand));
}

/** Puts the timers that follow a clock back on real time alone. */
export function releaseTimers(outside: Outside): void {
  for (const twin of queued) if (twin.outside === outside) twin.follow(undefined);
}

export function watchPlatformTimers(patches: Patches): void {
  const held = shared![NODES_TICKER];
  if (held && !(held instanceof Twin)) noteTicker(new Twin(held.release()), true);
  const note = (start: boolean) => (message: { request: Request }) => {
    if (start && !message.request.upgrade) requests.set(message.request, clockOfCaller());
    else requests.delete(message.request);
    currentOutside()?.stir();
    const outside = soleRequester();
    for (const twin of tickers) if (twin.isSet && twin.outside !== outside) twin.follow(outside);
  };
  patches.afterRestore(listen("undici:request:create", note(true)));
  patches.afterRestore(listen("undici:request:trailers", note(false)));
  patches.afterRestore(listen("undici:request:error", note(false)));
  patches.afterRestore(() => requests.clear());
}

/** The clock of all requests in flight, if they have one. No clock may time out another's request. */
function soleRequester(): Outside | undefined {
  const [first, ...others] = new Set(requests.values());
  return others.length === 0 && first?.isWatching ? first : undefined;
}

/** With `host: false` the outside is watched, but timers stay real. */
function clockOfCaller(): Outside | undefined {
  const outside = currentOutside();
  return outside?.host === currentHost() ? outside : undefined;
}
