import { formatMs } from "@tickwise/scheduler/internal/helpers";
import { callInWords, nth } from "../../doubles/identity.js";
import type { Calling, CallPlan, Moment, Setting } from "../../variation/variation.js";

const PLACES = { first: "ahead of", last: "after" };

/** `the second call of save takes 101 ms, and its work is done at 10`. */
export function wordsForCall(call: Calling, { answer, work, fails }: CallPlan): string {
  const deeds = [`takes ${formatMs(answer.due - call.time)} ms`];
  if (fails) {
    if (answer.due === call.time + call.least) deeds.pop();
    deeds.push(`fails ${fails} its work is done`);
  }
  if (answer.place) deeds.push(`answers ${placeOf(answer)}`);
  const sentence = `${callInWords(call.service, call.number)} ${deeds.join(" and ")}`;
  if (!work) return sentence;
  const when = work.place ? placeOf(work) : `at ${formatMs(work.due)}`;
  return `${sentence}, and its work is done ${when}`;
}

/** Names timers by what they are, how long, and when they were set. */
export class TimerNames {
  /** The timers of this instant, counted by the words that fit them. */
  private readonly alike = new Map<string, { count: number }>();
  private time = NaN;

  /** `the setTimeout of 50 ms set at 0`, or `the second setTimeout…` if those words fit several. */
  next({ what, delay, time }: Setting): () => string {
    if (time !== this.time) this.alike.clear();
    this.time = time;
    const key = `${what} ${delay}`;
    const group = this.alike.get(key) ?? { count: 0 };
    const number = ++group.count;
    this.alike.set(key, group);
    return () => {
      const noun = what.replace(/^an? /, "");
      const which = group.count === 1 ? `the ${noun}` : nth(number, noun);
      return `${which} of ${formatMs(delay)} ms set at ${formatMs(time)}`;
    };
  }
}

/** `runs 11 ms late`. */
export function wordsForLateness(timer: Setting, moment: Moment): string {
  const late = moment.due > timer.due ? `${formatMs(moment.due - timer.due)} ms late` : "";
  return `runs ${[late, moment.place && placeOf(moment)].filter(Boolean).join(", ")}`;
}

function placeOf({ due, place }: Moment): string {
  return `${PLACES[place!]} all else that is due at ${formatMs(due)}`;
}
