// What leans on how RxJS 7 wires subscribers together. Nothing public tells who waits for a promise.
import { from, Observable, share, Subject, type Subscriber } from "rxjs";

/** The subscriber of an observable that no operator made: the top of a pipeline. */
export type Sink = Subscriber<unknown>;

/** A subscriber passes on to the next, and the last one to the observer that was subscribed. */
interface Link {
  readonly destination?: Link | null;
  readonly partialObserver?: { readonly next?: unknown };
}

interface Top {
  _subscribe: unknown;
  _trySubscribe: (this: Top, sink: Sink) => unknown;
}

/** RxJS's closures have no names, so they are known by their text. */
let samples: { adapters: string[]; connection: string } | undefined;

/** Follows the subscriptions that are made while it is on. */
export class Wiring {
  /** The subscriber of the latest source, if that was a subject. `share` connects right after. */
  private listener: Sink | undefined;
  /** By the first subscriber that was made after listening to a subject: that listener. */
  private readonly after = new Map<object, Sink>();
  /** The source whose subscribe function is running, innermost, and its subscriber. */
  private source: Top | undefined;
  private sink: Sink | undefined;

  /** Starts following. Returns a function that stops. */
  follow(): () => void {
    const prototype = Observable.prototype as unknown as Top;
    const real = prototype._trySubscribe;
    // oxlint-disable-next-line typescript/no-this-alias -- the stand-in has a `this` of its own
    const wiring = this;
    prototype._trySubscribe = function (sink) {
      const { source: outerSource, sink: outerSink } = wiring;
      wiring.enter(this, sink);
      try {
        return real.call(this, sink);
      } finally {
        wiring.source = outerSource;
        wiring.sink = outerSink;
      }
    };
    return () => void (prototype._trySubscribe = real);
  }

  /** If RxJS is now subscribing to a promise or an async iterable, the subscriber that will wait. */
  get waiting(): Sink | undefined {
    const { source, sink } = this;
    return source && samplesOf().adapters.includes(String(source._subscribe)) ? sink : undefined;
  }

  /** The observer that `sink` leads to, and the subscribers that must be open for it to hear. */
  routeOf(sink: Sink): { observer: unknown; through: Sink[] } {
    const through = [sink];
    for (;;) {
      const observer = observerOf(through.at(-1)!);
      const shared = String(observer?.next) === samplesOf().connection;
      const listener = shared ? this.after.get(observer!) : undefined;
      if (!listener || through.includes(listener)) return { observer, through };
      through.push(listener);
    }
  }

  private enter(source: Top, sink: Sink): void {
    const observer = this.listener && observerOf(sink);
    if (observer && !this.after.has(observer)) this.after.set(observer, this.listener!);
    this.listener = source instanceof Subject ? sink : undefined;
    this.source = source;
    this.sink = sink;
  }
}

/** The observer at the end of the pipeline that `sink` feeds. */
export function observerOf(sink: Sink): Link["partialObserver"] {
  let link = sink as unknown as Link;
  while (link.destination) link = link.destination;
  return link.partialObserver;
}

function samplesOf(): NonNullable<typeof samples> {
  if (samples) return samples;
  // oxlint-disable-next-line unicorn/no-thenable -- it stands for a promise
  const inputs = [{ then() {} }, { [Symbol.asyncIterator]() {} }];
  const adapters = inputs.map((input) =>
    String((from(input as never) as unknown as Top)._subscribe),
  );
  let connection = "";
  const source = new Observable((sink) => void (connection = String(observerOf(sink)?.next)));
  source.pipe(share()).subscribe().unsubscribe();
  return (samples = { adapters, connection });
}
