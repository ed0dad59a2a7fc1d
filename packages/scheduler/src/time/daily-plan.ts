import type { TimeOfDay } from "../input/time-of-day.js";
import { fromLocal, toLocal } from "./zones.js";

const DAY = 86_400_000;

/** Decides when a daily job runs, whatever happens to the wall clock and the zone. */
export class DailyPlan {
  /** The instant of the next run. */
  next = NaN;
  /** The local day that `next` belongs to, in days since 1970. */
  private nextDay = NaN;
  /** The days that have had their run, so that a clock set back does not repeat one. */
  private readonly served = new Set<number>();
  private readonly sinceMidnight: number;

  constructor(
    { hour, minute, second }: TimeOfDay,
    private lastSeen: number,
    private timeZone: string,
  ) {
    this.sinceMidnight = ((hour * 60 + minute) * 60 + second) * 1000;
    this.planAfter(lastSeen);
  }

  /** Takes note of the current time and zone. A run that is overdue stays due. */
  observe(now: number, timeZone: string): void {
    if (timeZone !== this.timeZone) {
      this.timeZone = timeZone;
      this.next = this.runOn(this.nextDay);
      if (now < this.next) this.planAfter(now);
    } else if (now < this.lastSeen) {
      this.planAfter(now);
    }
    this.lastSeen = now;
  }

  /** Takes the run that is due. After a jump over several days, it counts as the latest one's. */
  take(now: number): void {
    let day = Math.max(this.nextDay, this.dayOf(now));
    while (this.runOn(day) > now) day--;
    this.served.add(day);
    this.planAfter(now);
  }

  private planAfter(now: number): void {
    // From yesterday, because a gap at midnight can push a run into the following day.
    let day = this.dayOf(now) - 1;
    while (this.served.has(day) || this.runOn(day) <= now) day++;
    this.nextDay = day;
    this.next = this.runOn(day);
  }

  private dayOf(instant: number): number {
    return Math.floor(toLocal(instant, this.timeZone) / DAY);
  }

  private runOn(day: number): number {
    return fromLocal(day * DAY + this.sinceMidnight, this.timeZone);
  }
}
