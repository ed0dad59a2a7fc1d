import { isFakeTimer } from "./fake-timers.js";

/** Whether fake timers have the global timers or `Date` now. A spy passes calls on, and does not count. */
export function isTimeFaked(): boolean {
  const { setTimeout, setInterval, Date } = globalThis;
  // node:test's mock timers are bound private methods, and its `Date` is marked.
  const isMock = (timer?: { name: string }): boolean => timer?.name.startsWith("bound #") ?? false;
  return (
    [setTimeout, setInterval].some((timer) => isFakeTimer(timer) || isMock(timer)) ||
    ["isFake", "isMock"].some((mark) => mark in Date)
  );
}
