import { bulletList, countOf, formatCount, formatMs } from "@tickwise/scheduler/internal/helpers";
import { roundingErrorAt } from "../records/rounding.js";
import type { Span } from "../records/read.js";
import { readLane, spanLane } from "../report/timeline/lanes.js";
import { drawLanes } from "../report/timeline/text.js";
import type { Admitted, Breach, Model } from "./model.js";

/** The model of concurrency. A span that ends as another starts does not overlap it. */
export function slotModel(
  max: number,
  { times, ends = times }: Admitted,
  noun: "call" | "subscription" = "call",
): Model {
  const endings = ends.slice().sort();
  let ended = 0;
  const openAt = times.map((time, index) => {
    while (ended < endings.length && endings[ended]! <= time + roundingErrorAt(time)) ended++;
    return index + 1 - ended;
  });

  function breach(): Breach | undefined {
    const count = openAt.reduce((most, open) => Math.max(most, open), 0);
    if (count <= max) return undefined;
    const time = times[openAt.indexOf(count)]!;
    const spans = Array.from(times, (start, index) => ({ time: start, end: ends[index]! }));
    const open = spans.filter(
      (span) => span.time <= time && span.end > time + roundingErrorAt(time),
    );
    const until = open.reduce((soonest, { end }) => Math.min(soonest, end), Infinity);
    return {
      excess: count - max,
      explain: (whose, lanes = {}) => ({
        message:
          `Concurrency exceeded${whose}: ${countOf(count, noun)} in progress ` +
          `${describe({ time, end: until })}, ${formatCount(count - max)} over the limit of ` +
          `${formatCount(max)}.\n\n${bulletList(open, describe)}\n\n` +
          drawLanes([
            ...Object.entries(lanes)
              .filter(([label]) => label !== `${noun}s`)
              .map(([label, all]) => readLane(label, Array.from(all))),
            (noun === "call" ? readLane : spanLane)(`${noun}s`, open),
          ]),
        actual: count,
        expected: max,
      }),
    };
  }

  return {
    breach,
    roomAfter: (index) => max - openAt[index]!,
    freeAt: (count) => endings[count - max] ?? -Infinity,
  };
}

function describe({ time, end }: Span): string {
  return `from ${formatMs(time)} ${end === Infinity ? "on" : `to ${formatMs(end)}`}`;
}
