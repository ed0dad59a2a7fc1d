import type { Engine } from "./engine.js";

/** An async drive, as other clocks see it. */
export interface AsyncDrive {
  readonly engine: Engine;
  readonly name: string;
  /** It is `idle` if it has nothing to run, or has given way to another drive of its engine. */
  readonly state: "running" | "gated" | "idle" | "over";
}

/** Is told of a drive as it begins. May return a function to call whenever that falls asleep or ends. */
export type DriveListener = (drive: AsyncDrive) => (() => void) | undefined;

const listeners = new Set<DriveListener>();

/** Has `listener` hear of every async drive in the process. Returns a function that ends that. */
export function onAsyncDrive(listener: DriveListener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Tells the listeners of a drive. Returns the function to call whenever it falls asleep or ends. */
export function announce(drive: AsyncDrive): () => void {
  const followers = [...listeners].map((listener) => listener(drive));
  return () => followers.forEach((follower) => follower?.());
}
