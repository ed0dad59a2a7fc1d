import { Patches } from "./patches.js";

/** Patches that many may use at once. They are made for the first user, and restored after the last. */
export class SharedPatches {
  readonly #patches = new Patches();
  #users = 0;

  /** @param patch Makes the patches. If it throws, what it had patched is put back. */
  constructor(private readonly patch: (patches: Patches) => void) {}

  /** Has the patches in place until the returned function is called, once. */
  use(): () => void {
    if (this.#users === 0) this.#patches.apply(() => this.patch(this.#patches));
    this.#users++;
    return this.#release;
  }

  /** See {@link Patches.renew}. */
  renew(): void {
    this.#patches.renew();
  }

  readonly #release = (): void => {
    if (--this.#users === 0) this.#patches.restore();
  };
}
