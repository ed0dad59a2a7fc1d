/// <reference lib="esnext.disposable" preserve="true" />

/** Something that is ended by `dispose()` or by a `using` declaration. */
export interface Disposer extends Disposable {
  /** Ends it. Calling this again does nothing. */
  dispose(): void;
}

/** Both spellings of one clean-up function. */
export function disposer(dispose: () => void): Disposer {
  return { dispose, [Symbol.dispose]: dispose };
}
