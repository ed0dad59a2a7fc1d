import { onTestFinished } from "vitest";

/** Taken at load, so it is real. */
const realSetTimeout = setTimeout;

export const realSleep = (ms) => new Promise((resolve) => realSetTimeout(resolve, ms));

/** The next event of a type. */
export const nextEvent = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** Shows markup until the test ends. Returns its first element that is no style sheet. */
export function show(markup) {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = markup;
  onTestFinished(() => container.remove());
  return container.querySelector(":not(style)");
}

/** The address of a script with this source. */
export const scriptOf = (source) =>
  URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** A name that no other test, file or run has used, since they share the browser's storage. */
export const newName = () => crypto.randomUUID();
