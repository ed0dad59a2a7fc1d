import { Origin } from "@tickwise/scheduler/internal/engine";

/** The packages whose timers on one clock are no leaks. */
export class KeptPackages {
  #names: Set<string> | undefined;

  get isEmpty(): boolean {
    return this.#names === undefined;
  }

  add(name: string): void {
    (this.#names ??= new Set()).add(name);
  }

  /** Where a timer is being set, if that may matter. The engine's origins are rationed, and these are not. */
  trace(): Origin | undefined {
    return this.#names && Origin.capture();
  }

  /** The kept package that set a timer there, itself or through other packages. */
  find(origin: Origin): string | undefined {
    return origin.packages.find((name) => this.#names?.has(name));
  }
}
