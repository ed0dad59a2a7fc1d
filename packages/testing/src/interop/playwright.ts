// Playwright acts on an element only once it is in the right state. These are the checks that its manual
// lists under "Auto-waiting". They decide only whether the clock stands still or keeps real pace meanwhile.

/** The state that an action needs its element in. */
export type Needs = "attached" | "visible" | "enabled" | "editable" | "uncovered" | "clickable";

/** Whether an action could go ahead on this element with no further change of the page. */
export function isActionable(element: Element, needs: Needs): boolean {
  if (needs === "attached") return true;
  if (!isVisible(element)) return false;
  if (needs === "visible") return true;
  if (needs === "uncovered") return isUncovered(element);
  if (element.closest('[aria-disabled="true"]') || controlOf(element).matches(":disabled"))
    return false;
  if (needs === "editable") return !controlOf(element).matches("[readonly]");
  return needs === "enabled" || isUncovered(element);
}

function isVisible(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 && getComputedStyle(element).visibility === "visible";
}

/** The text in a button stands for the button, and a label for its field. */
function controlOf(element: Element): Element {
  const control = element.closest("button, input, select, textarea, a, label");
  return (control instanceof HTMLLabelElement && control.control) || (control ?? element);
}

function isUncovered(element: Element): boolean {
  const [box = element.getBoundingClientRect()] = element.getClientRects();
  const root = element.getRootNode() as Document | ShadowRoot;
  const top = root.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
  // Playwright scrolls to what is out of view, but that does not help while it is sliding in.
  if (!top) return !isAnimated(element);
  return (element.closest("button, a, [role=button], [role=link]") ?? element).contains(top);
}

/** Whether an animation is running on the element, or on one that it lies in. */
export function isAnimated(element: Element | null): boolean {
  if (!element) return false;
  const isRunning = element.getAnimations().some(({ playState }) => playState === "running");
  return isRunning || isAnimated(element.parentElement);
}
