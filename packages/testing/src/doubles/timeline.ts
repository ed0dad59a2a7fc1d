import type { Registry } from "./registry.js";
import type { LaneInput } from "../report/timeline/lanes.js";
import { formatTimeline } from "../report/timeline/text.js";

/** The timeline of a scheduler's sources, promises, spies, services and observers, if it has any. */
export function formatDoubles(registry: Registry): string | undefined {
  const lanes = new Map<string, LaneInput>();
  for (const { identity, lane } of registry.lanes) {
    const { role, number, name } = identity;
    const label = name ?? (registry.countOf(role) === 1 ? role : `${role} ${number}`);
    lanes.set(lanes.has(label) ? `${label} (${lanes.size + 1})` : label, lane as LaneInput);
  }
  return lanes.size === 0 ? undefined : formatTimeline(lanes);
}
