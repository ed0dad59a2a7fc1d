type Fields = Record<string, unknown>;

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

/** A set of replaced properties that can be put back exactly as they were, and replaced again. */
export class Patches {
  private readonly replaced: Replaced[] = [];
  private readonly followUps: (() => void)[] = [];
  /** What was built last time, in order. Building it anew for each test keeps the collector busy. */
  private readonly standIns: StandIn[] = [];
  private nextStandIn = 0;

  /** Calls a function that patches. If it throws, nothing stays patched. */
  apply(patch: () => void): void {
    try {
      patch();
    } catch (error) {
      this.restore();
      throw error;
    }
  }

  /** Replaces a property that exists by what `make` builds from its value. */
  wrap<T extends object, K extends keyof T & string>(
    target: T | undefined,
    key: K,
    make: (real: NonNullable<T[K]>) => unknown,
  ): void {
    if (!target?.[key]) return;
    // A method is replaced on its prototype: adding and deleting a shadow is several times slower.
    const prototype = !Object.hasOwn(target, key) && (Object.getPrototypeOf(target) as T);
    const holder = prototype && Object.hasOwn(prototype, key) ? prototype : target;
    this.put(holder, key, make as (real: T[K]) => unknown);
  }

  /** Like {@link wrap}, but adds the property if it does not exist. */
  put<T extends object, K extends keyof T & string>(
    target: T,
    key: K,
    make: (real: T[K]) => unknown,
  ): void {
    const real = target[key];
    const index = this.nextStandIn++;
    const known = this.standIns[index];
    if (known?.target !== target || known.key !== key || known.real !== real) {
      // Later stand-ins may be built on this one, so they go too.
      this.standIns.length = index;
      this.standIns.push({ target, key, real, virtual: make(real) });
    }
    this.define(target, key, { value: this.standIns[index]!.virtual, writable: true });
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
    for (const { target, key, original, assigned } of this.replaced.splice(0).reverse()) {
      if (assigned && (target as Fields)[key] === assigned)
        (target as Fields)[key] = original!.value;
      else if (original) Object.defineProperty(target, key, original);
      else Reflect.deleteProperty(target, key);
    }
    for (const followUp of this.followUps.splice(0)) followUp();
  }
}
