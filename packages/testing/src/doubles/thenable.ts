import { type Engine } from "@tickwise/scheduler/internal/engine";
import { isThenable, trampoline } from "@tickwise/scheduler/internal/helpers";

/** How a promise ended. */
export interface Outcome {
  readonly fulfilled: boolean;
  readonly result: unknown;
}

type Handler<In, Out> = ((result: In) => Out | PromiseLike<Out>) | null | undefined;

/** Settling a chain of any length takes constant stack. */
const callInTurn = trampoline<() => void>((callback) => callback());

/** A promise in all but timing: it calls back synchronously, so a synchronous run can see it. */
export class SyncPromise<T> implements Promise<T> {
  readonly [Symbol.toStringTag] = "TestPromise";
  #outcome: Outcome | undefined;
  #listeners: ((outcome: Outcome) => void)[] = [];
  #handled = false;
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  // oxlint-disable-next-line unicorn/no-thenable -- being one is its job
  then<A = T, B = never>(
    onFulfilled?: Handler<T, A>,
    onRejected?: Handler<never, B>,
  ): Promise<A | B> {
    const next = new SyncPromise<A | B>(this.#engine);
    this.#handled = true;
    this.watch(({ fulfilled, result }) => {
      const handler = fulfilled ? onFulfilled : onRejected;
      try {
        if (typeof handler === "function") next.#resolve(handler(result as never));
        else if (fulfilled) next.#resolve(result);
        else next.#reject(result);
      } catch (error) {
        next.#reject(error);
      }
    });
    return next;
  }

  catch<B = never>(onRejected?: Handler<never, B>): Promise<T | B> {
    return this.then(undefined, onRejected);
  }

  finally(onFinally?: (() => unknown) | null): Promise<T> {
    if (typeof onFinally !== "function") return this.then();
    const afterwards = (carryOn: () => T): T | PromiseLike<T> => {
      const result = onFinally();
      return isThenable(result) ? result.then(carryOn) : carryOn();
    };
    return this.then(
      (value) => afterwards(() => value),
      (reason: unknown) =>
        afterwards(() => {
          throw reason;
        }),
    );
  }

  /** Listens for the outcome without counting as a handler. */
  watch(listener: (outcome: Outcome) => void): void {
    if (this.#outcome) listener(this.#outcome);
    else this.#listeners.push(listener);
  }

  /** Ends it with a value, or with whatever a thenable gives, or with a reason. */
  protected settle({ fulfilled, result }: Outcome): void {
    if (fulfilled) this.#resolve(result);
    else this.#end({ fulfilled, result });
  }

  #resolve(result: unknown): void {
    if (result === this) return this.#reject(new TypeError("A promise cannot resolve to itself."));
    if (!isThenable(result)) return this.#end({ fulfilled: true, result });
    result.then(
      (value) => this.#resolve(value),
      (reason: unknown) => this.#reject(reason),
    );
  }

  /** A rejection that reaches the end of a chain would otherwise vanish, a failed `expect` too. */
  #reject(reason: unknown): void {
    if (!this.#handled) {
      this.#engine.report(() => {
        if (!this.#handled) throw reason;
      });
    }
    this.#end({ fulfilled: false, result: reason });
  }

  #end(outcome: Outcome): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    const listeners = this.#listeners.splice(0);
    callInTurn(() => listeners.forEach((listener) => listener(outcome)));
  }
}
