/**
 * A promise that tells when it is awaited or chained. `await` goes round the `then` of a plain
 * promise, but not that of a subclass.
 */
export class WatchedPromise<T> extends Promise<T> {
  onUse: (() => void) | undefined;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // oxlint-disable-next-line unicorn/no-thenable
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.onUse?.();
    return super.then(onValue, onError);
  }
}
