interface Replaced {
  readonly target: object;
  readonly key: string;
  readonly original: PropertyDescriptor | undefined;
}

/** A set of replaced properties that can be put back exactly as they were. */
export class Patches {
  private readonly replaced: Replaced[] = [];
  private readonly followUps: (() => void)[] = [];

  /** Replaces a property that exists by what `make` builds from its value. */
  wrap<T extends object, K extends keyof T & string>(
    target: T | undefined,
    key: K,
    make: (real: NonNullable<T[K]>) => unknown,
  ): void {
    const real = target?.[key];
    if (real !== undefined && real !== null) this.set(target!, key, make(real));
  }

  /** Gives a property a value, whether or not it exists. */
  set(target: object, key: string, value: unknown): void {
    this.define(target, key, { value, writable: true });
  }

  define(target: object, key: string, descriptor: PropertyDescriptor): void {
    const original = Object.getOwnPropertyDescriptor(target, key);
    if (original === undefined) descriptor.configurable = true;
    Object.defineProperty(target, key, descriptor);
    this.replaced.push({ target, key, original });
  }

  /** Has `restore` call `followUp` once every property is back. */
  afterRestore(followUp: () => void): void {
    this.followUps.push(followUp);
  }

  restore(): void {
    for (const { target, key, original } of this.replaced.splice(0).reverse()) {
      if (original) Object.defineProperty(target, key, original);
      else Reflect.deleteProperty(target, key);
    }
    for (const followUp of this.followUps.splice(0)) followUp();
  }
}
