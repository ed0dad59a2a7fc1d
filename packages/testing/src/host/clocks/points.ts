// The points at which the `tickwise` command may delay a test. The stand-ins tell of them on real time too.

/** A timer that is being set. */
export interface TimerPoint {
  /** The delay to give a real timer, if that is not the stated one. */
  readonly delay?: number | undefined;
  /** Is called before each run of its callback, with the timer's handle. Says whether that is to run. */
  fires(handle?: unknown): boolean;
}

/** Hears of the points. `host` is the caller's, or `undefined` on real time. */
export interface PointListener {
  reading(host: object | undefined): void;
  setting(host: object | undefined, kind: string, delay: unknown): TimerPoint | undefined;
  /** The milliseconds by which the clocks of a host read less than its timers have counted. */
  lagOf(host: object): number;
}

let listener: PointListener | undefined;

/** Sets who hears of the points, or with `undefined` ends that. */
export function listenToPoints(next: PointListener | undefined): void {
  listener = next;
}

/** A clock is about to be read. */
export function atReading(host: object | undefined): void {
  listener?.reading(host);
}

/** A timeout or an interval is about to be set. */
export function atSetting(
  host: object | undefined,
  kind: string,
  delay: unknown,
): TimerPoint | undefined {
  return listener?.setting(host, kind, delay);
}

/** Like {@link atSetting} for the arguments of `setTimeout` or `setInterval`, which it changes in place. */
export function steerTimer(host: object | undefined, kind: string, args: unknown[]): void {
  const callback = args[0];
  const point = listener && typeof callback === "function" && atSetting(host, kind, args[1]);
  if (!point) return;
  if (point.delay !== undefined) args[1] = point.delay;
  args[0] = function (this: unknown, ...given: unknown[]): void {
    if (point.fires(this)) Reflect.apply(callback, this, given);
  };
}

/** What to take off a reading of a host's clocks. It is 0 unless a timer has just fired early. */
export function lagOf(host: object): number {
  return listener ? listener.lagOf(host) : 0;
}
