import { formatMs } from "../text/words.js";
import { describePlace, type Origin } from "../stacks/origin.js";
import type { Queued } from "./queue.js";

/** Anything that the run loop can run: an RxJS action, a host timer, a source's next record. */
export interface Task extends Queued {
  origin: Origin | undefined;
  /** What running it once counts toward `maxActions`. */
  readonly cost: number;
  run(): void;
  /** Off the hot path: only reports and the end of `startScheduler` ask. */
  describe(): TaskInfo;
  /** Makes it a group: one task in the queue that stands for these, all of them `background` work. */
  members?(): QueuedTask[];
}

/** What a task says about itself. */
export interface TaskInfo {
  /** What it is, such as `action`, `setTimeout` or `records`. */
  readonly kind: string;
  /** What it is, in words. */
  readonly what: string;
  /**
   * `code` is work that the code under test should finish or cancel, and `background` is `unref`ed.
   * So is the platform's `housekeeping`, which a clock that moves by itself does not jump to.
   */
  readonly owner: "code" | "background" | "housekeeping" | "test";
  /** The delay it was last queued with. */
  readonly delay?: number;
  readonly repeats?: boolean;
  /** Whether a real host lets timers fire while this keeps coming back, as with immediates. */
  readonly yields?: boolean;
  /** For work at a time the test stated, the last such time. */
  readonly statedUntil?: number;
}

/** A piece of queued work, as `pending()` lists it. */
export interface PendingWork {
  /** When it will run, on `clock`. */
  readonly due: number;
  /** What it is, such as `action`, `setTimeout`, `setInterval` or `records`. */
  readonly kind: string;
  /** What it is and how often it runs, in words. */
  readonly description: string;
  /** The time between its runs, if it repeats. */
  readonly period: number | undefined;
  /** `file:line:column` of the line that scheduled it, if that was recorded. */
  readonly origin: string | undefined;
}

/** A task, and when it is due. */
export interface QueuedTask {
  readonly task: Task;
  readonly due: number;
  readonly rank: number;
}

/** The public view of a queued task. It reads a stack, which is slow. */
export function toPendingWork({ task, due }: QueuedTask): PendingWork {
  const { kind, what, delay, repeats } = task.describe();
  const rxjs = task.origin?.rxjsFunction;
  // RxJS builds interval() on timer(), and the stack shows only the latter.
  const from = rxjs ? ` from RxJS's ${rxjs === "timer" ? "interval or timer" : rxjs}` : "";
  const timing = repeats ? "that repeats every" : "with a delay of";
  return {
    due,
    kind,
    description: `${what}${from}${delay === undefined ? "" : ` ${timing} ${formatMs(delay)} ms`}`,
    period: repeats ? delay : undefined,
    origin: task.origin?.place,
  };
}

/** One line of a report: what the work is, when it is due and where it came from. */
export function describeWork(work: QueuedTask): string {
  const { description, due, origin } = toPendingWork(work);
  // A library that goes on after a promise has only itself on the stack.
  const place =
    origin === undefined && work.task.origin?.isExact
      ? "scheduled with no line of yours on the stack"
      : describePlace("scheduled", origin);
  return `${description}, due at ${formatMs(due)}, ${place}`;
}

/** `what`, followed by the function's name if it has one. */
export function withName(what: string, callback: { readonly name: string } | undefined): string {
  return callback?.name && !callback.name.startsWith("bound ")
    ? `${what} "${callback.name}"`
    : what;
}
