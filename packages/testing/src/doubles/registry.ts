import type { Unsubscribable } from "rxjs";
import type { Engine, Origin } from "@tickwise/scheduler/internal/engine";
import type { Notes } from "../liveness/notes.js";
import { hiddenField } from "../records/hidden-field.js";
import type { Variation } from "../variation/variation.js";
import type { Identity, Role } from "./identity.js";
import { LinkedList } from "./linked-list.js";
import type { CallWatch } from "./pending-call.js";

/** A subscription to a test source that has not ended. */
export interface OpenSubscription {
  readonly source: Identity;
  readonly subscribed: number;
  readonly origin: Origin | undefined;
}

/** A timeline has room for few lanes, and keeping every double would keep all their records. */
const MAX_LANES = 24;

/** What the doubles of one scheduler share. */
export class Registry {
  /** The first few doubles, with what each has to show on a timeline. */
  readonly lanes: { readonly identity: Identity; readonly lane: object }[] = [];
  readonly openSubscriptions = new LinkedList<OpenSubscription>();
  /** How often any test source has been subscribed to. */
  subscriptionCount = 0;
  #variation: Variation | undefined;
  #callWatch: CallWatch | undefined;
  private leftOpen: Unsubscribable[] | undefined = undefined;
  private readonly counts: Partial<Record<Role, number>> = {};

  constructor(
    readonly engine: Engine,
    readonly notes: Notes,
  ) {}

  get variation(): Variation | undefined {
    return this.#variation;
  }

  /** Set while a search runs a body on this scheduler. */
  get callWatch(): CallWatch | undefined {
    return this.#callWatch;
  }

  /** Has a search choose the timing of the doubles that are made from now on. */
  vary(variation: Variation): void {
    this.#variation = variation;
  }

  /** Tells `watch` of the calls of services, until the returned function is called. */
  watchCalls(watch: CallWatch): () => void {
    this.#callWatch = watch;
    return () => void (this.#callWatch = undefined);
  }

  /** Gives a function that says whether anything would hear a double's next record, as things stand now. */
  heardSources(): (source: Identity) => boolean {
    const heard = new Set(this.openSubscriptions.toArray().map(({ source }) => source));
    return (source) => source.role === "promise" || heard.has(source);
  }

  /** Registers a new double. */
  register(role: Role, lane: object): Identity {
    const number = (this.counts[role] = this.countOf(role) + 1);
    const identity = { role, number, name: undefined };
    // A probe is there only to be seen.
    if (this.lanes.length < MAX_LANES * (role === "probe" ? 2 : 1))
      this.lanes.push({ identity, lane });
    return identity;
  }

  /** Notes a subscription that the test never asked to end, and which is therefore no leak. */
  leaveOpen(subscription: Unsubscribable): void {
    (this.leftOpen ??= []).push(subscription);
  }

  /** Ends those subscriptions, so that what is left is the code's own. */
  endLeftOpen(): void {
    for (const subscription of this.leftOpen?.splice(0) ?? []) subscription.unsubscribe();
  }

  /** How many doubles of a role there are. */
  countOf(role: Role): number {
    return this.counts[role] ?? 0;
  }
}

/** The registry of each `TestScheduler`. */
export const registries = hiddenField<Registry>();
