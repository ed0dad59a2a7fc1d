import type { Role } from "./identity.js";
import type { Registry } from "./registry.js";
import type { LaneInput } from "../report/timeline/lanes.js";
import { formatTimeline } from "../report/timeline/text.js";

/** The timeline of a scheduler's sources, promises, spies, services, probes and observers, if it has any. */
export function formatDoubles(registry: Registry): string | undefined {
  const lanes = new Map<string, LaneInput>();
  // A probe that is made inside a run comes after that run's observer, but lies before it in the pipeline.
  const isLast = (role: Role): number =>
    Number(role === "observer" && registry.countOf("probe") > 0);
  const ordered = [...registry.lanes].sort(
    (a, b) => isLast(a.identity.role) - isLast(b.identity.role),
  );
  for (const { identity, lane } of ordered) {
    const { role, number, name } = identity;
    const label = name ?? (registry.countOf(role) === 1 ? role : `${role} ${number}`);
    lanes.set(lanes.has(label) ? `${label} (${lanes.size + 1})` : label, lane as LaneInput);
  }
  return lanes.size === 0 ? undefined : formatTimeline(lanes);
}
