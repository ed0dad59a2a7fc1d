import { isError } from "../text/format-value.js";
import { callersOf, lendFrames, placesOutsideKit, pointAtCallerOf } from "./frames.js";

/** Subscribing costs about five frames an operator, and the user's line lies below them all. */
const STACK_DEPTH = 200;

/** Where some work came from: the stack at which it was scheduled, and the work that caused it. */
export class Origin {
  private untracedChild: Origin | undefined;
  private isOnlyText = false;

  private constructor(
    private readonly stack: Error | undefined,
    private cause: Origin | undefined,
  ) {}

  /** Captures the current stack. This takes microseconds, so the engine rations it. */
  static capture(cause?: Origin): Origin {
    const limit: unknown = Reflect.get(Error, "stackTraceLimit");
    if (limit === undefined) return new Origin(new Error(), cause);
    Reflect.set(Error, "stackTraceLimit", STACK_DEPTH);
    const stack = new Error();
    Reflect.set(Error, "stackTraceLimit", limit);
    return new Origin(stack, cause);
  }

  /** The line that called a function of the kit, kept for a failure that is found later. */
  static ofCallTo(called: (...args: never[]) => unknown): Origin {
    return new Origin(pointAtCallerOf(called, new Error()), undefined);
  }

  /** The one origin shared by all work that descends from this one and has no stack of its own. */
  get untraced(): Origin {
    return this.stack ? (this.untracedChild ??= new Origin(undefined, this)) : this;
  }

  /** Keeps only text. Until a stack is read, it holds the receiver of every call in it. */
  keepOnlyText(): void {
    // oxlint-disable-next-line typescript/no-this-alias -- the chain of causes starts here
    for (let origin: Origin | undefined = this; origin; origin = origin.cause) {
      if (origin.isOnlyText) return;
      origin.isOnlyText = true;
      // `place` looks no further than the first line of the user's.
      if (origin.stack && callersOf(origin.stack).user !== undefined) origin.cause = undefined;
    }
  }

  /** The same error, pointing at the line where this was captured. */
  pointedAtBy<E extends Error>(error: E): E {
    return lendFrames(this.stack!, error);
  }

  /** The same error, pointing at the user's line in the stack of `cause`, or else at this one. */
  pointedAtFrom<E extends Error>(cause: unknown, error: E): E {
    const frames = isError(cause) && cause.stack?.replace(cause.message, "").match(/^\s+at .*/gm);
    const trace = { stack: frames ? frames.join("\n") : "" };
    return lendFrames(callersOf(trace).user ? trace : this.stack!, error);
  }

  /** Every place on its own stack that is not the kit's, innermost first. */
  get places(): string[] {
    return this.stack ? placesOutsideKit(this.stack) : [];
  }

  /** The RxJS function that scheduled the work, if one did. */
  get rxjsFunction(): string | undefined {
    return this.stack && callersOf(this.stack).rxjs;
  }

  /** Whether it has a stack of its own. Otherwise it tells of the work that caused it. */
  get isExact(): boolean {
    return this.stack !== undefined;
  }

  /** The installed packages through which the work was scheduled, innermost first. */
  get packages(): readonly string[] {
    return this.stack ? callersOf(this.stack).packages : (this.cause?.packages ?? []);
  }

  /** `file:line:column` of the user's line. Where only packages are on the stack, that of the cause. */
  get place(): string | undefined {
    let library: string | undefined;
    let suffix = "";
    // oxlint-disable-next-line typescript/no-this-alias -- the chain of causes starts here
    for (let origin: Origin | undefined = this; origin; origin = origin.cause) {
      const callers = origin.stack && callersOf(origin.stack);
      if (callers === undefined) suffix = " (or by work that started there)";
      else if (callers.user !== undefined) return callers.user + suffix;
      library ??= callers?.library;
      // A library may have been woken by real work, which has nothing to do with the task that ran last.
      if (callers?.library && !callers.isInTask) break;
    }
    return library && library + suffix;
  }
}

/** Ends a line of a report: "scheduled at file:line:column", or how to find that out. */
export function describePlace(verb: string, place: string | undefined): string {
  return place === undefined
    ? `${verb} at an unrecorded line (raise maxOrigins to record it)`
    : `${verb} at ${place}`;
}
