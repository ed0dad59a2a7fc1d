import {
  blockFor,
  nodeModule,
  realDateNow,
  realNow,
  startRealTimer,
  type Gate,
  type GateHandle,
  type GateState,
} from "@tickwise/scheduler/internal/engine";
import { tagOf } from "@tickwise/scheduler/internal/helpers";
import { defineLikeBuiltIn } from "../../patching/like-built-in.js";
import type { Patches } from "../../patching/patches.js";
import type { BuiltIn, Methods } from "../../patching/wrap-method.js";
import { firstIndexWhere } from "../../records/bisect.js";
import type { Host } from "../host.js";
import { timeOf } from "./date.js";

type Around = (call: () => unknown, args: unknown[]) => unknown;

/** Until the real time `until`, the clock read `wall`. */
interface Stay {
  readonly until: number;
  readonly wall: number;
}

const READS = /^[fl]?stat(?:Sync)?$/;
const SETS = /^[fl]?utimes(?:Sync)?$/;
const WRITES =
  /^(?:writev?|(?:write|append|copy)File|cp|mkdir|mkdtemp|rename|rm|rmdir|(?:un|sym)?link|f?truncate|[fl]?ch(?:mod|own))(?:Sync)?$/;
const OPENS = /^open(?:Sync)?$/;
/** The system stamps files from a coarse clock, which lags by up to so many ms. */
const LAG = 10;

/**
 * The times in `fs.stat` and its kin. The system stamps a file with real time, so code that
 * compares that with `Date.now()` would take a new file for an old one. Files are left as they are.
 */
export function patchFileTimes(patches: Patches, host: Host): void {
  const fs = nodeModule<Methods & { promises: Methods }>("fs");
  if (!fs) return;
  const times = new FileTimes(host);
  patches.afterRestore(times.handle.remove);

  const aroundOf = (name: string): Around | undefined => {
    if (READS.test(name)) return (call, args) => onResult(call, args, (s) => times.redate(s));
    const writes: Around = (call, args) => {
      // Both times come last, or before the callback.
      if (SETS.test(name)) times.noteStated(args.filter((arg) => typeof arg !== "function"));
      if (args[0] !== 1 && args[0] !== 2) times.noteWrite();
      return call();
    };
    if (SETS.test(name) || WRITES.test(name)) return writes;
    if (!OPENS.test(name)) return undefined;
    return (call, args) => {
      const reads = args[1] === undefined || args[1] === "r" || args[1] === 0;
      return onResult(reads ? call : () => writes(call, args), [], wrapHandle);
    };
  };
  const wrapped = (real: BuiltIn, around: Around): BuiltIn =>
    new Proxy(real, {
      apply: (_, receiver, args) => around(() => Reflect.apply(real, receiver, args), args),
    });
  // The class of a file handle has no name to get it by.
  const wrapHandle = (handle: Methods): void => {
    if (typeof handle !== "object") return;
    for (const name of [
      "stat",
      "utimes",
      "write",
      "writev",
      "writeFile",
      "appendFile",
      "truncate",
    ]) {
      defineLikeBuiltIn(handle, name, wrapped(handle[name]!, aroundOf(name)!));
    }
  };
  for (const methods of [fs, fs.promises]) {
    for (const name of Object.keys(methods)) {
      const around = aroundOf(name);
      if (around) patches.wrap(methods, name, (real) => wrapped(real, around));
    }
  }
}

/** Shows `look` the result of a call, whether that is returned, promised or called back. */
function onResult(call: () => unknown, args: unknown[], look: (result: never) => void): unknown {
  const seen = (result: unknown): unknown => (result && look(result as never), result);
  const callback = args.at(-1);
  if (typeof callback === "function") {
    args[args.length - 1] = function (this: unknown, ...results: unknown[]): unknown {
      seen(results[1]);
      return callback.apply(this, results);
    };
  }
  const result = call();
  return tagOf(result) === "Promise" ? (result as Promise<unknown>).then(seen) : seen(result);
}

/** What the clock read at each real moment. After a write it stays until the system's stamp has moved on. */
class FileTimes implements Gate {
  readonly kind = "stamps";
  readonly handle: GateHandle;
  readonly #began = realDateNow() - LAG;
  readonly #stays: Stay[] = [];
  /** The times that the code gave files itself, which are on its clock already. */
  readonly #stated = new Set<number>();
  /** How many stays lead up to and include the last one with a write. */
  #firm = 0;
  /** Set from a write until the clock moves on, with the real time at which the code fell idle. */
  #written: { settledAt?: number } | undefined;
  /** What the clock read when a file was last written or looked at, unless a drive has moved it since. */
  #usedAt: number | undefined;

  constructor(private readonly host: Host) {
    this.handle = host.engine.addGate(this);
  }

  noteWrite(): void {
    this.#noteUse();
    // The lagging stamp must not fall in an earlier stay.
    if (!this.#written) this.#cutStays(realDateNow() - LAG);
    this.#written = {};
  }

  noteStated(args: unknown[]): void {
    for (const time of args.slice(-2)) this.#stated.add(keyOf(timeOf(time) ?? Number(time) * 1000));
  }

  redate(stats: Record<string, unknown>): void {
    this.#noteUse();
    for (const name of ["atime", "mtime", "ctime", "birthtime"]) {
      const nanos = stats[`${name}Ns`] as bigint | undefined;
      const real = nanos === undefined ? (stats[`${name}Ms`] as number) : Number(nanos) / 1e6;
      if (!(real >= this.#began && real <= realDateNow() + 1) || this.#stated.has(keyOf(real)))
        continue;
      const wall = this.#wallAt(real);
      stats[`${name}Ms`] = nanos === undefined ? wall : BigInt(wall);
      if (nanos !== undefined) stats[`${name}Ns`] = BigInt(wall) * 1_000_000n;
      (stats[name] as Date).setTime(wall);
    }
  }

  stateFor(step: number): GateState {
    if (step === 0) return "open";
    this.#noteUse();
    if (this.#written) {
      const left = (this.#written.settledAt ??= realNow()) + Math.min(step, LAG + 1) - realNow();
      if (left > 0) {
        startRealTimer(() => this.handle.wake(false), Math.ceil(left), false);
        return "timed";
      }
    }
    const until = realDateNow() - (this.#written ? Math.min(step, LAG) : 0) + 1;
    this.#addStay({ until, wall: this.#wall });
    this.#written = this.#usedAt = undefined;
    return "open";
  }

  /** A stall or a busy wait moves the clock and asks no gate. The stay before it ends once that is seen. */
  #noteUse(): void {
    const [before, wall] = [this.#usedAt, this.#wall];
    this.#usedAt = wall;
    if (before === undefined || before === wall) return;
    this.#addStay({ until: realDateNow() + 1, wall: before });
    if (this.#written) blockFor(Math.min(wall - before, LAG + 1));
  }

  #addStay(stay: Stay): void {
    if (stay.until > (this.#stays.at(-1)?.until ?? 0)) this.#stays.push(stay);
    if (this.#written) this.#firm = this.#stays.length;
  }

  #cutStays(from: number): void {
    const stays = this.#stays;
    while (stays.length > this.#firm && stays.at(-1)!.until > from) {
      const { wall } = stays.pop()!;
      if ((stays.at(-1)?.until ?? 0) < from) stays.push({ until: from, wall });
    }
  }

  get #wall(): number {
    return Math.floor(this.host.scheduler.now());
  }

  #wallAt(real: number): number {
    const stays = this.#stays;
    const index = firstIndexWhere(stays.length, (each) => stays[each]!.until >= real);
    return stays[index]?.wall ?? this.#wall;
  }
}

/** Setting a time rounds it to a microsecond. */
function keyOf(ms: number): number {
  return Math.round(ms * 100);
}
