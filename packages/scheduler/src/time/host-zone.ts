import { knownAs } from "./zone-names.js";
import { formatOffset, offsetAt } from "./zones.js";

const MINUTE = 60_000;
const HOUR = 3_600_000;
/** 1 January and 1 July 2025: a winter and a summer in either hemisphere. */
const PROBES = [1_735_689_600_000, 1_751_328_000_000];

/** Where a test's install says which zone the calling code is in, if not the host's own. */
export const virtualZone = { current: (): string | undefined => undefined };

/** Makes a function that names the host's zone, and is quick while that zone stays the same. */
export function followHostZone(): () => string {
  let last: { name: string; offsets: number[] } | undefined;
  return () => {
    const virtual = virtualZone.current();
    if (virtual !== undefined) return virtual;
    const offsets = PROBES.map((probe) => -new Date(probe).getTimezoneOffset() * MINUTE);
    if (!last?.offsets.every((offset, index) => offset === offsets[index])) {
      last = { name: nameFor(offsets), offsets };
    }
    return last.name;
  };
}

/**
 * `Date` is the judge. For a `TZ` such as `JST-9`, `GMT+3` or a file's path it keeps one fixed
 * offset, while `Intl` gives no name, one that it refuses itself, or one with the wrong sign.
 */
function nameFor(offsets: number[]): string {
  const name: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const fits = (probe: number, index: number): boolean => offsetAt(probe, name) === offsets[index];
  if (name && knownAs(name) && PROBES.every(fits)) return name;

  const offset = offsets[0]!;
  if (offset === 0) return "UTC";
  // The sign in these names is POSIX's: Etc/GMT-9 is ahead of UTC.
  return (
    knownAs(`Etc/GMT${offset > 0 ? "-" : "+"}${Math.abs(offset) / HOUR}`) ?? formatOffset(offset)
  );
}
