import { wrapMethod } from "../../patching/wrap-method.js";
import type { Patches } from "../../patching/patches.js";
import { currentZone, readWallClock } from "./wall-clock.js";

interface ZonedDateTime {
  toPlainDateTime(): unknown;
  toPlainDate(): unknown;
  toPlainTime(): unknown;
  withCalendar(calendar: unknown): ZonedDateTime;
}

/** The part of `Temporal` that the stand-ins use. */
interface Temporal {
  readonly Now: { timeZoneId?(): string; timeZone?(): unknown };
  readonly Instant: {
    readonly prototype: object;
    fromEpochMilliseconds(epochMs: number): { toZonedDateTimeISO(zone: unknown): ZonedDateTime };
  };
  readonly TimeZone?: new (name: string) => unknown;
}

const VIEWS: Record<string, (now: ZonedDateTime) => unknown> = {
  zonedDateTime: (now) => now,
  plainDateTime: (now) => now.toPlainDateTime(),
  plainDate: (now) => now.toPlainDate(),
  plainTime: (now) => now.toPlainTime(),
};

/** The global `Temporal`, built in or from a polyfill, if there is one. */
export function temporal(): Temporal | undefined {
  return (globalThis as { Temporal?: Temporal }).Temporal;
}

/**
 * `Temporal.Now`: its clock, and its default zone. `timeZone` and the methods that take a calendar
 * exist only in drafts, such as the one behind Node's `--harmony-temporal`.
 */
export function patchTemporal(patches: Patches): void {
  const { Now, Instant, TimeZone } = temporal() ?? {};
  if (!Now || !Instant) return;
  const zoned = (now: number, zone: unknown = Now.timeZoneId?.() ?? Now.timeZone?.()) =>
    Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(zone);

  wrapMethod(patches, Now, "instant", readWallClock, (now) => Instant.fromEpochMilliseconds(now));
  wrapMethod(patches, Now, "timeZoneId", currentZone, (zone) => zone);
  if (TimeZone) wrapMethod(patches, Now, "timeZone", currentZone, (zone) => new TimeZone(zone));
  for (const [key, view] of Object.entries(VIEWS)) {
    wrapMethod(patches, Now, `${key}ISO`, readWallClock, (now, _, __, [zone]) =>
      view(zoned(now, zone)),
    );
    wrapMethod(patches, Now, key, readWallClock, (now, _, __, [calendar, zone]) =>
      view(zoned(now, zone).withCalendar(calendar)),
    );
  }
}
