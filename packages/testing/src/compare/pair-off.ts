import { Fingerprints } from "./fingerprint.js";

/** So few members are sooner tried against each other than sorted by fingerprint. */
const FEW = 8;
/** How deep fingerprints look. Each round takes only the members that the one before left over. */
const DEPTHS = [3, 12, 48];

/** How members are judged. */
export interface Judge {
  readonly fingerprints: Fingerprints;
  readonly fits: (offer: unknown, want: unknown) => boolean;
  /** Whether `fits` has been anything but plain equality so far, as it is with a matcher. */
  readonly isLoose: () => boolean;
}

/**
 * Gives each of `wanted` its own partner among `offered`, and returns the index of the first that
 * can have none, or -1. Order and fingerprints only choose whom to try first: `fits` alone decides.
 */
export function firstUnpaired(
  wanted: readonly unknown[],
  offered: readonly unknown[],
  judge: Judge,
): number {
  if (wanted.length === 0) return -1;
  const pairing = new Pairing(wanted, offered, judge);
  pairing.pairInOrder();
  for (const depth of DEPTHS) {
    if (pairing.single.size <= FEW) break;
    pairing.pairAlike(judge.fingerprints, depth);
    if (pairing.single.size <= FEW) break;
    const loose = judge.fingerprints.around([...pairing.single].map((want) => wanted[want]));
    if (loose) pairing.pairAlike(loose, depth);
  }
  return [...pairing.single].find((want) => !pairing.findPartner(want)) ?? -1;
}

/** Members are known by their indexes. */
class Pairing {
  /** The wanted members that have no partner yet, and the offered ones. */
  readonly single: Set<number>;
  private readonly free: Set<number>;
  private readonly takenBy = new Map<number, number>();
  /** Guesses that failed. To try one again would double the work at each level of nested sets. */
  private readonly misfits = new Set<number>();

  constructor(
    private readonly wanted: readonly unknown[],
    private readonly offered: readonly unknown[],
    private readonly judge: Judge,
  ) {
    this.single = new Set(wanted.keys());
    this.free = new Set(offered.keys());
  }

  pairInOrder(): void {
    for (const want of this.single) if (!this.free.has(want) || !this.guess(want, want)) return;
  }

  /** Tries each single member against one free member that has its fingerprint. */
  pairAlike(fingerprints: Fingerprints, depth: number): void {
    const alike = new Map<number, number[]>();
    for (const offer of [...this.free].reverse()) {
      const print = fingerprints.of(this.offered[offer], depth);
      if (!alike.get(print)?.push(offer)) alike.set(print, [offer]);
    }
    for (const want of this.single) {
      const offer = alike.get(fingerprints.of(this.wanted[want], depth))?.pop();
      if (offer !== undefined) this.guess(offer, want);
    }
  }

  /**
   * Taking the first fit is not enough: a loose matcher could hold the only partner of a strict
   * one. So this looks, breadth first, for a chain of moves that ends at a free member.
   */
  findPartner(start: number): boolean {
    type Move = { want: number; leaves?: number; after?: Move };
    const moves: Move[] = [{ want: start }];
    let unseen: Set<number> | undefined;
    for (const move of moves) {
      for (const offer of this.free) {
        if (!this.fits(offer, move.want)) continue;
        let to: number | undefined = offer;
        for (let step: Move | undefined = move; step; to = step.leaves, step = step.after) {
          this.join(to!, step.want);
        }
        return true;
      }
      unseen ??= new Set(this.takenBy.keys());
      for (const offer of unseen) {
        if (!this.fits(offer, move.want)) continue;
        unseen.delete(offer);
        moves.push({ want: this.takenBy.get(offer)!, leaves: offer, after: move });
      }
      // Equal members have the same partners, so moving them frees nothing.
      if (!this.judge.isLoose()) break;
    }
    return false;
  }

  private guess(offer: number, want: number): boolean {
    const fits = this.fits(offer, want);
    if (fits) this.join(offer, want);
    else this.misfits.add(want * this.offered.length + offer);
    return fits;
  }

  private fits(offer: number, want: number): boolean {
    if (this.misfits.has(want * this.offered.length + offer)) return false;
    return this.judge.fits(this.offered[offer], this.wanted[want]);
  }

  private join(offer: number, want: number): void {
    this.takenBy.set(offer, want);
    this.free.delete(offer);
    this.single.delete(want);
  }
}
