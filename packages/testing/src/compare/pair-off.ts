/**
 * Gives each of `wanted` its own partner among `offered`, and returns the index of the first that
 * can have none, or -1. Taking the first fit is not enough: a loose matcher could take the only
 * partner of a strict one, so earlier choices are moved when that frees a partner.
 */
export function firstUnpaired<T>(
  wanted: readonly T[],
  offered: readonly T[],
  fits: (offer: T, want: T) => boolean,
): number {
  const takenBy = new Map<number, number>();

  function findPartner(want: number, tried: Set<number>): boolean {
    // Free partners first, starting level with `want`: collections in one order take linear time.
    for (const taken of [false, true]) {
      for (let step = 0; step < offered.length; step++) {
        const offer = (want + step) % offered.length;
        if (takenBy.has(offer) !== taken || tried.has(offer)) continue;
        if (!fits(offered[offer]!, wanted[want]!)) continue;
        if (taken && !findPartner(takenBy.get(offer)!, tried.add(offer))) continue;
        takenBy.set(offer, want);
        return true;
      }
    }
    return false;
  }

  return wanted.findIndex((_, want) => !findPartner(want, new Set()));
}
