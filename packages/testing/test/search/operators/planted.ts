// Operators that are right as they stand, and wrong in one way when they are given that fault.
import * as rx from "rxjs";

/** Subscribes to the source as RxJS's own operators do, with a state for each subscription. */
const operator = (setUp) => (source) =>
  new rx.Observable((subscriber) => {
    const left = new rx.Subject();
    subscriber.add(() => left.next(0));
    const passOn = { error: (e) => subscriber.error(e), complete: () => subscriber.complete() };
    const observer = { ...passOn, ...setUp(subscriber) };
    if (subscriber.closed) return;
    source.pipe(rx.takeUntil(left)).subscribe(observer);
  });

/** Passes on the last value once `ms` have gone by with no other. */
function debounce(ms, fault) {
  const shared = {};
  return operator((subscriber) => {
    const state = fault === "shares its pending value" ? shared : {};
    let timer;
    const flush = () => {
      const { pending } = state;
      if (fault !== "resets after it emits") state.pending = undefined;
      if (pending) subscriber.next(pending.value);
      if (fault === "resets after it emits") state.pending = undefined;
    };
    if (fault !== "leaves its timer") subscriber.add(() => clearTimeout(timer));
    return {
      next(value) {
        clearTimeout(timer);
        state.pending = { value };
        timer = setTimeout(flush, fault === "is 1 ms late" ? ms + 1 : ms);
      },
      complete() {
        const wasIdle = !state.pending;
        if (fault !== "drops the last value") flush();
        if (wasIdle || fault !== "stays open with a value pending") subscriber.complete();
      },
      ...(fault === "completes on an error" && { error: () => subscriber.complete() }),
    };
  });
}

/** Follows the inner stream of the latest value. */
function switching(project, fault) {
  const shared = { inner: undefined };
  return operator((subscriber) => {
    const state = fault === "shares its inner subscription" ? shared : { inner: undefined };
    let [isActive, isDone] = [false, false];
    if (fault !== "leaves its inner stream") subscriber.add(() => state.inner?.unsubscribe());
    return {
      next(value) {
        state.inner?.unsubscribe();
        let stream;
        try {
          stream = project(value);
        } catch (error) {
          if (fault === "lets its callback throw") throw error;
          return subscriber.error(error);
        }
        isActive = true;
        state.inner = stream.subscribe({
          next: (inner) => subscriber.next(inner),
          error:
            fault === "has no handler for inner errors" ? undefined : (e) => subscriber.error(e),
          complete() {
            isActive = false;
            if (isDone && fault !== "never ends after its source") subscriber.complete();
          },
        });
      },
      complete() {
        isDone = true;
        if (!isActive || fault === "does not wait for its inner stream") subscriber.complete();
      },
    };
  });
}

/** Gives the running total. */
function total(add, fault) {
  const shared = { sum: 0 };
  const summing = operator((subscriber) => {
    const state = fault?.startsWith("keeps") ? shared : { sum: 0 };
    return {
      next(value) {
        let sum;
        try {
          sum = add(state.sum, value + 1);
        } catch (error) {
          return fault === "swallows its callback's error" || subscriber.error(error);
        }
        if (fault !== "stores after it emits") state.sum = sum;
        subscriber.next(sum);
        if (fault === "stores after it emits") state.sum = sum;
      },
    };
  });
  const reset = () => (shared.sum = 0);
  if (fault === "keeps its total unless it ends")
    return rx.pipe(summing, rx.tap({ complete: reset, error: reset }));
  return summing;
}

/** Passes everything on. */
function relay(fault) {
  if (fault === "returns a plain subscription") {
    return (source) =>
      new rx.Observable((subscriber) =>
        source.subscribe({
          next: (value) => subscriber.next(value),
          error: (error) => subscriber.error(error),
          complete: () => subscriber.complete(),
        }),
      );
  }
  if (fault !== "goes through a subject")
    return operator((subscriber) => ({ next: (value) => subscriber.next(value) }));
  return (source) =>
    new rx.Observable((subscriber) => {
      const subject = new rx.Subject();
      subject.subscribe(subscriber);
      return source.subscribe(subject);
    });
}

/** By name: a function from a fault to what `verifyOperator` takes, and the law that each fault breaks. */
export const PLANTED = {
  debounce: {
    args: (fault) => [() => debounce(300, fault), { like: () => rx.debounceTime(300) }],
    faults: {
      "leaves its timer": "teardown",
      "stays open with a value pending": "completion",
      "completes on an error": "errors",
      "shares its pending value": "independence",
      "resets after it emits": "reentrancy",
      "is 1 ms late": "like",
      "drops the last value": "like",
    },
  },
  switching: {
    args: (fault) => [
      ({ callback, inner }) =>
        switching(
          callback((n) => inner(50, n)),
          fault,
        ),
      {},
    ],
    faults: {
      "leaves its inner stream": "teardown",
      "never ends after its source": "completion",
      "does not wait for its inner stream": "completion",
      "has no handler for inner errors": "errors",
      "lets its callback throw": "callbackErrors",
      "shares its inner subscription": "independence",
    },
  },
  total: {
    args: (fault) => [
      ({ callback }) =>
        total(
          callback((sum, n) => sum + n),
          fault,
        ),
      {},
    ],
    faults: {
      "swallows its callback's error": "callbackErrors",
      "keeps its total": "resubscription",
      "keeps its total unless it ends": "resubscription",
      "stores after it emits": "reentrancy",
    },
  },
  relay: {
    args: (fault) => [() => relay(fault), {}],
    faults: { "returns a plain subscription": "firehose", "goes through a subject": "firehose" },
  },
};

export const FAULTS = Object.entries(PLANTED).flatMap(([name, { args, faults }]) =>
  Object.entries(faults).map(([fault, law]) => ({ name, fault, law, args: () => args(fault) })),
);
