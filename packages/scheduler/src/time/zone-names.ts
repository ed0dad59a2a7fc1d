import { mustBe } from "../input/check.js";
import { tidy } from "../input/time-of-day.js";

const WANTED = 'an IANA zone name such as "Europe/Berlin" or "UTC"';

/** Abbreviations that `Intl` accepts, but takes for another place than people do. */
const MISREAD: Record<string, { readAs: string; meant: string[] }> = {
  ACT: {
    readAs: "Darwin",
    meant: ["Australia/Sydney", "Australia/Adelaide", "America/Rio_Branco"],
  },
  ART: { readAs: "Egypt", meant: ["America/Argentina/Buenos_Aires"] },
  AST: { readAs: "Alaska", meant: ["America/Halifax", "America/Puerto_Rico", "Asia/Riyadh"] },
  BST: { readAs: "Bangladesh", meant: ["Europe/London"] },
  ECT: { readAs: "Paris", meant: ["America/Guayaquil"] },
  MIT: { readAs: "Samoa", meant: ["Pacific/Marquesas"] },
  NST: { readAs: "New Zealand", meant: ["America/St_Johns"] },
  SST: { readAs: "the Solomon Islands", meant: ["Pacific/Pago_Pago", "Asia/Singapore"] },
};

/** The proper spelling of an IANA zone name that is typed in any letter case. */
export function resolveZone(timeZone: string): string {
  if (typeof timeZone !== "string") throw new TypeError(mustBe("timeZone", WANTED, timeZone));
  const typed = tidy(timeZone).replaceAll(" ", "_");
  if (typed === "utc") return "UTC";
  const known = knownAs(typed);
  const misread = MISREAD[typed.toUpperCase()];
  if (misread) {
    const meant = misread.meant.map((name) => `"${name}"`).join(" or ");
    const reading = known ? ` Intl takes that for ${misread.readAs} ("${known}").` : "";
    throw new RangeError(
      `${mustBe("timeZone", WANTED, timeZone)}${reading} Did you mean ${meant}?`,
    );
  }
  if (known === undefined) throw new RangeError(mustBe("timeZone", WANTED, timeZone));

  // Some hosts answer with an older name (Asia/Calcutta for Asia/Kolkata). Keep a well-spelt one.
  const wellSpelt = /^[A-Z]\w*(\/[A-Z][a-z][\w-]*)+$/.test(timeZone);
  return wellSpelt && known.toLowerCase() !== typed ? timeZone : known;
}

/** What `Intl` calls a zone, or `undefined` if it knows none of that name. */
export function knownAs(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
