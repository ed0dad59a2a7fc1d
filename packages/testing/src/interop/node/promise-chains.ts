import { callSites, nodeModule } from "@tickwise/scheduler/internal/engine";

interface Util {
  inspect(value: unknown, options: object): string;
}

/** A stack takes microseconds to read, so only this many promises of a run are followed. */
const MAX_FOLLOWED = 10_000;

/**
 * What the promises made during a synchronous run wait for, as V8's promise hooks tell it. No
 * callback runs meanwhile, so an async function gets no further than its first `await`.
 */
export class PromiseChains {
  private readonly waitsFor = new Map<object, object>();
  private readonly resolvedAt = new Map<object, number>();
  /** The promises of async functions that have neither returned nor come to an `await`. */
  private readonly running: object[] = [];
  private readonly readyAt = new Map<object, number>();
  private followed = 0;

  /** Call it straight from `hook`. `parent` is the promise of a `then` or an `await`. */
  noteMade(promise: object, parent: object | undefined, hook: object): void {
    if (this.followed++ >= MAX_FOLLOWED || isMadeByBuiltIn(hook)) {
      if (parent) this.waitsFor.set(promise, parent);
    } else if (!parent) this.running.push(promise);
    // An `await` first wraps what is no promise in one, whose parent is that of the function.
    else if (this.running.length > 0 && parent !== this.running.at(-1)) {
      this.waitsFor.set(this.running.pop()!, parent);
    }
  }

  noteResolved(promise: object, time: number): void {
    this.resolvedAt.set(promise, time);
    if (promise === this.running.at(-1)) this.running.pop();
  }

  /** After the run: from when a callback on the way to this promise was due. `Infinity` if never. */
  readySince(promise: object): number {
    const chain = new Set<object>();
    let time: number | undefined;
    for (
      let link: object | undefined = promise;
      time === undefined;
      link = this.waitsFor.get(link!)
    ) {
      if (!link || chain.has(link)) time = Infinity;
      else {
        chain.add(link);
        time = this.readyAt.get(link) ?? this.settledAt(link);
      }
    }
    for (const link of chain) this.readyAt.set(link, time);
    return time;
  }

  /** Node shows a promise's state only in print. One resolved with another promise is pending. */
  private settledAt(promise: object): number | undefined {
    const options = { depth: 0, customInspect: false, colors: false, maxStringLength: 0 };
    const text = nodeModule<Util>("util")!.inspect(promise, options);
    return /^[^{]*\{\s*<pending>/.test(text) ? undefined : (this.resolvedAt.get(promise) ?? 0);
  }
}

/** `new Promise` and `then` have a frame with no file. An async function and `await` have none. */
function isMadeByBuiltIn(hook: object): boolean {
  return !callSites(hook, 2).find(({ file }) => file !== "node:internal/promise_hooks")?.file;
}
