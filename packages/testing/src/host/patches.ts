type Fields = Record<string, unknown>;
type Getter = (this: unknown) => unknown;

interface Replaced {
  readonly target: object;
  readonly key: string;
  readonly original: PropertyDescriptor | undefined;
  /** The stand-in, if it was put there by assignment. */
  readonly assigned: unknown;
}

interface StandIn {
  readonly target: object;
  readonly key: string;
  readonly real: unknown;
  readonly virtual: unknown;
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

  /** Replaces a property that exists by what `make` builds from its value. */
  wrap<T extends object, K extends keyof T & string>(
    target: T | undefined,
    key: K,
    make: (real: NonNullable<T[K]>) => unknown,
  ): void {
    const real = target?.[key];
    if (real && !permanent.has(real))
      this.put(holderOf(target, key), key, make as (real: T[K]) => unknown);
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

  /** Like {@link wrap}, for a getter. */
  wrapGetter(target: object | undefined, key: string, make: (real: Getter) => Getter): void {
    const holder = target && holderOf(target, key);
    const real = holder && (Object.getOwnPropertyDescriptor(holder, key) as { get?: Getter })?.get;
    if (!real || permanent.has(real)) return;
    this.define(holder, key, { get: this.standInFor(holder, key, real, make) as Getter });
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
    this.replaced.push({ target, key, original, assigned });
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

/** Gives a stand-in the name and length of the real function. */
export function namedLike<T extends object>(real: { name: string; length: number }, standIn: T): T {
  return Object.defineProperties(standIn, {
    name: { value: real.name },
    length: { value: real.length },
  });
}

/** A proxy has the real name already, and would hand a new one on to the real function. */
function passFor(real: unknown, virtual: unknown): void {
  if (typeof real !== "function" || typeof virtual !== "function") return;
  if (virtual.name !== real.name || virtual.length !== real.length) namedLike(real, virtual);
  // Fake timers that are undone meanwhile delete a global unless they find this mark on it.
  if ("hadOwnProperty" in real) Object.assign(virtual, { hadOwnProperty: real.hadOwnProperty });
}

/** After each file, Jest 30 guts whatever was put on the global object: through a proxy, the real `Date`. */
function keepFromJest(standIn: object): void {
  if (!(Symbol.for("$$jest-deletion-mode") in globalThis)) return;
  const mark = Symbol.for("$$jest-protect-from-deletion");
  Reflect.defineProperty(standIn, mark, { value: [], configurable: true, writable: true });
}

/** A method is replaced on its prototype: adding and deleting a shadow is several times slower. */
function holderOf<T extends object>(target: T, key: string): T {
  const prototype = !Object.hasOwn(target, key) && (Object.getPrototypeOf(target) as T);
  return prototype && Object.hasOwn(prototype, key) ? prototype : target;
}

function putBack({ target, key, original, assigned }: Replaced): void {
  const current = assigned && (target as Fields)[key];
  if (assigned && current === assigned) (target as Fields)[key] = original!.value;
  else if (assigned && wasUndone(original!.value, current, key)) return;
  // Fake timers that came later must find their own function when they are undone, or they delete it.
  else if (assigned && "hadOwnProperty" in Object(current))
    leftBehind.set(assigned, original!.value);
  else if (original) Object.defineProperty(target, key, original);
  else Reflect.deleteProperty(target, key);
}

/** Whether what the stand-in covered was someone's fake, and they have put the real one back since. */
function wasUndone(covered: unknown, current: unknown, key: string): boolean {
  const isFake = (value: unknown): boolean =>
    typeof value === "function" &&
    ["clock", "isFake", "mock", "isSinonProxy"].some((mark) => mark in value);
  return (
    isFake(covered) || (typeof current === "function" && current.name === key && !isFake(current))
  );
}
