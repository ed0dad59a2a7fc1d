// How the kit tells a real browser, and the browser's own classes, from imitations.
import { nodeModule } from "@tickwise/scheduler/internal/engine";
import { behindZone } from "./zone-js.js";

/** Whether this is a page in a real browser. jsdom and happy-dom run in Node, and have no animations. */
export const inBrowser =
  nodeModule("process") === undefined && "document" in globalThis && "getAnimations" in document;

/**
 * The prototype of one of the browser's classes. Gives `undefined` if there is none, or if a fake has
 * taken its place: a fake answers by promises or timers, so waiting for it could keep it from answering.
 */
export function builtInPrototype(name: string): object | undefined {
  const prototype = (behindZone(name) as { prototype?: object } | undefined)?.prototype;
  const tag = prototype && Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.value === name && !tag.writable ? prototype : undefined;
}
