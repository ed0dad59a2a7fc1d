// What the kit knows of vitest's browser mode that is no public API.
import { hiddenIn } from "./hidden-fields.js";
import type { Needs } from "./playwright.js";
import { vitestWorker } from "./vitest.js";

type Call = (...args: unknown[]) => unknown;
type LocatorConstructor = new (selector: string) => Locator;

/** vitest's state in the page that runs a file. */
export interface VitestPage {
  /** Every locator action, `userEvent` call, screenshot and custom command goes through this. */
  readonly commands?: { triggerCommand?: Call };
  /** vitest rewrites each `import()` to a call of the first. `vi.importActual` calls the second. */
  wrapDynamicImport?: Call;
  wrapModule?: Call;
  readonly sessionId?: string;
  readonly config?: { browser?: { providerOptions?: { actionTimeout?: number } } };
}

/** The public part of a locator that the kit uses. */
export interface Locator {
  elements(): Element[];
  findElement(options?: { timeout?: number }): Promise<Element>;
}

/** The timers that vitest saved before any test could fake them. Its own timeouts and its helpers use them. */
export type SafeTimers = Record<
  "setTimeout" | "setInterval" | "clearTimeout" | "clearInterval",
  Call
>;

/** What a command does, as far as the clock is concerned. */
export interface Command {
  /** The element that it waits for, and the state that it needs it in. */
  readonly target?: { readonly selector: string; readonly needs: Needs } | undefined;
  /** `none` if it waits for nothing in the page, and `real` if it is told to take real time. */
  readonly waits?: "none" | "real" | undefined;
}

interface ActionOptions {
  readonly element?: unknown;
  readonly force?: boolean;
  readonly position?: unknown;
  readonly delay?: number;
}

const globals = globalThis as {
  __vitest_browser_runner__?: VitestPage;
  __vitest_index__?: { expect?: { element?: Call } };
};

/** vitest's state, if this page runs its tests. */
export function vitestPage(): VitestPage | undefined {
  return globals.__vitest_browser_runner__;
}

/** The `expect` that has `element`. */
export function vitestExpect(): { element?: Call } | undefined {
  return globals.__vitest_index__?.expect;
}

/** vitest keeps them under a symbol that it does not share. */
export function safeTimers(): SafeTimers | undefined {
  return hiddenIn(globalThis, "vitest:SAFE_TIMERS");
}

/** Whether vitest talks to the page around the tests over this channel, as for `page.viewport`. */
export function isVitestChannel({ name }: BroadcastChannel): boolean {
  return vitestPage() !== undefined && name === `vitest:${vitestPage()!.sessionId}`;
}

/** How long a locator waits if it is not told. */
export function defaultActionTimeout(): number {
  const test = vitestWorker()?.current as { timeout?: number } | undefined;
  return (
    vitestPage()?.config?.browser?.providerOptions?.actionTimeout ?? (test?.timeout || Infinity)
  );
}

/** The provider's class of locators, which is made from a selector. No global leads to it. */
let LocatorClass: LocatorConstructor | undefined;

/** Takes the class of locators from one of them. Anything else is ignored. */
export function learnLocators(sample: unknown): void {
  if (typeof (sample as Partial<Locator> | null | undefined)?.findElement === "function")
    LocatorClass ??= (sample as object).constructor as LocatorConstructor;
}

/** What all locators inherit from, once one has been seen. */
export function locatorPrototype(): Locator | undefined {
  return LocatorClass?.prototype as Locator | undefined;
}

/** The elements that a command's selector matches now, or `undefined` if that cannot be told. */
export function elementsOf(selector: string): Element[] | undefined {
  // Only the provider can look into a frame.
  if (!LocatorClass || selector.includes("internal:control=enter-frame")) return undefined;
  try {
    return new LocatorClass(selector).elements();
  } catch {
    return undefined;
  }
}

const NEEDS: Record<string, Needs> = {
  __vitest_click: "clickable",
  __vitest_dblClick: "clickable",
  __vitest_tripleClick: "clickable",
  __vitest_hover: "uncovered",
  __vitest_wheel: "uncovered",
  __vitest_dragAndDrop: "uncovered",
  __vitest_fill: "editable",
  __vitest_clear: "editable",
  __vitest_selectOptions: "enabled",
  __vitest_type: "attached",
  __vitest_upload: "attached",
};
const ACT_AT_ONCE = ["__vitest_keyboard", "__vitest_tab", "__vitest_cleanup"];
const SCREENSHOTS = ["__vitest_screenshot", "__vitest_screenshotMatcher"];

/** A command in words. */
export function describeCommand(name: string): string {
  return `vitest's command "${name.replace("__vitest_", "")}"`;
}

/** Reads the arguments of `triggerCommand`. Of a custom command, nothing is known. */
export function readCommand(name: string, args: readonly unknown[]): Command {
  if (ACT_AT_ONCE.includes(name)) return { waits: "none" };
  const options = Object(args.filter((arg) => typeof arg === "object").at(-1)) as ActionOptions;
  if (SCREENSHOTS.includes(name))
    return options.element ? aimedAt(options.element, "visible") : { waits: "none" };
  if (!Object.hasOwn(NEEDS, name)) return {};
  if (options.delay) return { waits: "real" };
  if (options.force) return aimedAt(args[0], "attached");
  // With a position, the middle of the element may well be covered.
  return aimedAt(args[0], options.position ? "visible" : NEEDS[name]!);
}

/** vitest 4 sends a selector, and vitest 5 an object that has one. */
function aimedAt(element: unknown, needs: Needs): Command {
  const { selector = element } = Object(element) as { selector?: unknown };
  return typeof selector === "string" ? { target: { selector, needs } } : {};
}
