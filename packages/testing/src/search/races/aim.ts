import type { Changes } from "../../variation/changes.js";
import type { Leeway } from "./chooser.js";
import type { Trial } from "./trial.js";

/** A value for a leeway's change, and the change that gives the event its place at that instant. */
export interface Aim {
  readonly leeway: Leeway;
  readonly amount: number;
  readonly place?: string;
}

/**
 * Where an event of a finished run is worth moving: to the end of its range, and just before, on
 * and just after each other event. A run is the same up to the change, so the target mostly stays.
 */
export function aimsFor(trial: Trial, leeway: Leeway): Aim[] {
  const { key, time, most, direction, places } = leeway;
  const current = trial.changes.get(key) ?? 0;
  const amounts = new Set([0, most]);
  const ties: Aim[] = [];
  for (const [target, events] of trial.times) {
    const amount = (target - time) * direction;
    if (amount === current && events === 1) continue;
    for (const near of [amount - 1, amount, amount + 1])
      if (near >= 0 && near <= most) amounts.add(near);
    // Work that is not early has no place of its own.
    if (amount <= most && (amount > 0 || (amount === 0 && direction === 1)))
      ties.push(...places.map((place) => ({ leeway, amount, place })));
  }
  amounts.delete(current);
  return [...[...amounts].map((amount) => ({ leeway, amount })), ...ties];
}

/** @param keepsWork Whether moving an answer leaves the work of its call where it was. */
export function withAim(changes: Changes, { leeway, amount, place }: Aim, keepsWork = false) {
  const { key, places } = leeway;
  const aimed = withAmount(changes, key, amount);
  for (const other of places) aimed.delete(other);
  if (place) aimed.set(place, 0);
  if (!keepsWork || !/^s[\d.]+$/.test(key)) return aimed;
  const early = `${key}:early`;
  return withAmount(aimed, early, (changes.get(early) ?? 0) + amount - (changes.get(key) ?? 0));
}

/** An amount that is not above 0 is no change. */
export function withAmount(changes: Changes, key: string, amount: number): Map<string, number> {
  const changed = new Map(changes);
  if (amount > 0) changed.set(key, amount);
  else changed.delete(key);
  return changed;
}
