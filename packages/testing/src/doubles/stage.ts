import { markAsKit, type Origin, type Engine } from "@tickwise/scheduler/internal/engine";
import { hiddenField } from "../records/hidden-field.js";
import type { Identity, Role } from "./identity.js";
import { Roster } from "./roster.js";
import type { Variation } from "./variation.js";

// So that no report names a line of this package as the user's.
markAsKit(new Error());

/** A subscription to a test source that has not ended. */
export interface OpenSubscription {
  readonly source: Identity;
  readonly subscribed: number;
  readonly origin: Origin | undefined;
}

/** A timeline has room for few lanes, and keeping every double would keep all their records. */
const MAX_CAST = 24;

/** What the doubles of one scheduler share. */
export class Stage {
  /** The first few doubles, with what each has to show on a timeline. */
  readonly cast: { readonly identity: Identity; readonly lane: object }[] = [];
  readonly openSubscriptions = new Roster<OpenSubscription>();
  variation: Variation | undefined = undefined;
  private readonly counts: Partial<Record<Role, number>> = {};

  /** @param silences What the clock has stopped waiting for, kept up to date. */
  constructor(
    readonly engine: Engine,
    readonly silences: readonly string[],
  ) {}

  /** Registers a new double. */
  introduce(role: Role, lane: object): Identity {
    const number = (this.counts[role] = this.countOf(role) + 1);
    const identity = { role, number, name: undefined };
    if (this.cast.length < MAX_CAST) this.cast.push({ identity, lane });
    return identity;
  }

  /** How many doubles of a role there are. */
  countOf(role: Role): number {
    return this.counts[role] ?? 0;
  }
}

/** The stage of each `TestScheduler`. */
export const stages = hiddenField<Stage>();
