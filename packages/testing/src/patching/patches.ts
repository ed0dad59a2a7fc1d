import { isFakeTimer, wasUndone } from "../interop/fake-timers.js";
import { keepFromJest } from "../interop/jest/sandbox.js";
import { passFor } from "./like-built-in.js";

type Fields = Record<string, unknown>;
type Getter = (this: unknown) => unknown;
type Setter = (this: unknown, value: unknown) => void;

interface Replaced {
  readonly target: object;
  readonly key: string;
  readonly original: PropertyDescriptor | undefined;
  /** The stand-in, if it was put there by assignment. */
  readonly assigned: unknown;
  readonly descriptor: PropertyDescriptor;
  /** Whether it stays in place under another library's wrapper. */
  readonly isShared?: boolean;
}

interface StandIn {
  readonly target: object;
  readonly key: string;
  readonly real: unknown;
  readonly virtual: unknown;
}

/** A property that was looked at, and the value or getter that it had. */
interface Look {
  readonly target: object;
  readonly key: string;
  readonly isGetter: boolean;
  readonly found: unknown;
}

/** All that one round of patching saw and did. */
interface Round {
  readonly holders: readonly unknown[];
  readonly looks: readonly Look[];
  readonly replaced: readonly Replaced[];
  readonly standIns: number;
}

/** The stand-ins that are in place for good, which no install needs to cover, with their real functions. */
export const permanent = new WeakMap<object, unknown>();
/** The stand-ins that fake timers have saved and will put back, with their real functions. */
const leftBehind = new WeakMap<object, unknown>();

/** A set of replaced properties that can be put back exactly as they were, and replaced again. */
export class Patches {
  private readonly replaced: Replaced[] = [];
  private readonly followUps: (() => void)[] = [];
  /** What was built last time, in order. Building it anew for each test keeps the collector busy. */
  private readonly standIns: StandIn[] = [];
  private nextStandIn = 0;
  private looks: Look[] | undefined;
  private lastRound: Round | undefined;

  constructor(private readonly forGood = false) {}

  /** Calls a function that patches. If it throws, what it had patched is put back. */
  apply(patch: () => void): void {
    const before = this.replaced.length;
    try {
      patch();
    } catch (error) {
      if (before === 0) this.restore();
      else this.replaced.splice(before).reverse().forEach(putBack);
      throw error;
    }
  }

  /**
   * Like {@link apply} with nothing patched yet. If all that `patch` looked at last time is as it was,
   * its changes are just made again, which is twice as fast. `holders` are the objects that it patches.
   */
  applyAsBefore(patch: () => void, holders: readonly unknown[]): void {
    const last = this.lastRound;
    if (last?.holders.every((holder, i) => holder === holders[i]) && last.looks.every(isAsFound)) {
      return this.apply(() => this.repeat(last));
    }
    const looks: Look[] = (this.looks = []);
    this.lastRound = undefined;
    try {
      this.apply(patch);
    } finally {
      this.looks = undefined;
    }
    this.lastRound = { holders, looks, replaced: [...this.replaced], standIns: this.nextStandIn };
  }

  /** Replaces a property that exists by what `make` builds from its value. */
  wrap<T extends object, K extends keyof T & string>(
    target: T | undefined,
    key: K,
    make: (real: NonNullable<T[K]>) => unknown,
  ): void {
    const real = target?.[key];
    if (target) this.looks?.push({ target, key, isGetter: false, found: real });
    if (real && !permanent.has(real))
      this.put(holderOf(target, key), key, make as (real: T[K]) => unknown);
  }

  /** Like {@link wrap}, for what other libraries wrap too. If one has done so since, both wrappers stay. */
  wrapShared<T extends object, K extends keyof T & string>(
    target: T,
    key: K,
    make: (real: NonNullable<T[K]>) => unknown,
  ): void {
    const real = target[key]!;
    const wrapper = make(real) as T[K];
    passFor(real, wrapper);
    if (!Reflect.set(target, key, wrapper)) return;
    const [original, descriptor] = [{ value: real }, { value: wrapper }];
    this.replaced.push({ target, key, original, assigned: wrapper, descriptor, isShared: true });
  }

  /** Like {@link wrap}, but adds the property if it does not exist. */
  put<T extends object, K extends keyof T & string>(
    target: T,
    key: K,
    make: (real: T[K]) => unknown,
  ): void {
    const real = target[key];
    if (leftBehind.has(real as object)) target[key] = leftBehind.get(real as object) as T[K];
    const value = this.standInFor(target, key, target[key], make);
    this.define(target, key, { value, writable: true });
  }

  /** Like {@link wrap}, for a getter. An inherited one is shadowed, which for a getter is far faster. */
  wrapGetter(target: object | undefined, key: string, make: (real: Getter) => Getter): void {
    if (!target) return;
    const holder = holderOf(target, key);
    const real = getterOf(holder, key);
    this.looks?.push({ target: holder, key, isGetter: true, found: real });
    if (!real || permanent.has(real)) return;
    this.define(target, key, { get: this.standInFor(holder, key, real, make) as Getter });
  }

  /** Like {@link wrap}, for a setter that `target` itself has. */
  wrapSetter(target: object, key: string, make: (real: Setter) => Setter): void {
    const real = (Object.getOwnPropertyDescriptor(target, key) as { set?: Setter } | undefined)
      ?.set;
    if (real) this.define(target, key, { set: this.standInFor(target, key, real, make) as Setter });
  }

  /** Gives a property a new value or accessor. */
  define(target: object, key: string, descriptor: PropertyDescriptor): void {
    const original = Object.getOwnPropertyDescriptor(target, key);
    // Assigning is several times faster than defining, and leaves the attributes alone.
    const assigned: unknown = original?.writable ? descriptor.value : undefined;
    if (assigned) (target as Fields)[key] = assigned;
    else
      Object.defineProperty(
        target,
        key,
        original ? descriptor : { ...descriptor, configurable: true },
      );
    this.replaced.push({ target, key, original, assigned, descriptor });
  }

  /** Puts each stand-in in place again that someone has replaced by the very thing that it covered. */
  renew(): void {
    for (const { target, key, original, assigned } of this.replaced)
      if (assigned && (target as Fields)[key] === original!.value)
        (target as Fields)[key] = assigned;
  }

  /** Has `restore` call `followUp` once every property is back. */
  afterRestore(followUp: () => void): void {
    this.followUps.push(followUp);
  }

  restore(): void {
    this.nextStandIn = 0;
    this.replaced.splice(0).reverse().forEach(putBack);
    for (const followUp of this.followUps.splice(0)) followUp();
  }

  private repeat({ replaced, standIns }: Round): void {
    for (const change of replaced) {
      const { target, key, assigned, descriptor } = change;
      if (assigned && Reflect.set(target, key, assigned)) this.replaced.push(change);
      else this.define(target, key, descriptor);
    }
    this.nextStandIn = standIns;
  }

  private standInFor<T>(target: object, key: string, real: T, make: (real: T) => unknown): unknown {
    const index = this.nextStandIn++;
    const known = this.standIns[index];
    if (known?.target === target && known.key === key && known.real === real) return known.virtual;
    const virtual = make(real);
    passFor(real, virtual);
    if (target === globalThis) keepFromJest(virtual as object);
    if (this.forGood) permanent.set(virtual as object, real);
    // Later stand-ins may be built on this one, so they go too.
    this.standIns.length = index;
    this.standIns.push({ target, key, real, virtual });
    return virtual;
  }
}

function getterOf(holder: object, key: string): Getter | undefined {
  return (Object.getOwnPropertyDescriptor(holder, key) as { get?: Getter } | undefined)?.get;
}

function isAsFound({ target, key, isGetter, found }: Look): boolean {
  return (isGetter ? getterOf(target, key) : (target as Fields)[key]) === found;
}

/** A method is replaced on its prototype: adding and deleting a shadow is several times slower. */
function holderOf<T extends object>(target: T, key: string): T {
  const prototype = !Object.hasOwn(target, key) && (Object.getPrototypeOf(target) as T);
  return prototype && Object.hasOwn(prototype, key) ? prototype : target;
}

function putBack({ target, key, original, assigned, isShared }: Replaced): void {
  const current = assigned && (target as Fields)[key];
  if (assigned && current === assigned) (target as Fields)[key] = original!.value;
  else if (isShared || (assigned && wasUndone(original!.value, current, key))) return;
  // Fake timers that came later must find their own function when they are undone, or they delete it.
  else if (assigned && isFakeTimer(current)) leftBehind.set(assigned, original!.value);
  else if (original) Object.defineProperty(target, key, original);
  else Reflect.deleteProperty(target, key);
}
