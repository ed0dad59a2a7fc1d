// What vitest's browser mode does outside the page: its commands, and the modules that it serves.
import { isActionable } from "../../interop/playwright.js";
import {
  describeCommand,
  elementsOf,
  readCommand,
  type Command,
  type VitestPage,
} from "../../interop/vitest-browser.js";
import { VITEST } from "../../interop/vitest.js";
import type { Durations } from "../../liveness/durations.js";
import { warnOfMissing } from "../../liveness/warnings.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod } from "../../patching/wrap-method.js";
import type { Demand } from "../waits.js";
import { ExpectedWork } from "./expected-work.js";
import { currentPage, type Page } from "./page.js";
import { settle } from "./settling.js";

/** A command that sends these is getting on. */
const INPUT_EVENTS = ["keydown", "input", "pointerdown", "pointermove", "pointerup", "wheel"];

/** Has the clock wait for locator actions, `userEvent`, screenshots, custom commands and `import()`. */
export function watchCommands(patches: Patches, vitest: VitestPage): void {
  if (vitest.commands?.triggerCommand) {
    wrapMethod(patches, vitest.commands, "triggerCommand", currentPage, (page, real, on, args) => {
      const [name, commandArgs = []] = args as [string, unknown[]?];
      const command = readCommand(name, commandArgs);
      const send = () => awaitCommand(page, name, command, real.apply(on, args));
      // A custom command need have nothing to do with the page.
      if (!command.target && !command.waits) return send();
      const elements = command.target && elementsOf(command.target.selector);
      const result = settle(page.io, elements?.[0])?.then(send) ?? send();
      return result.then(async (value) => (await settle(page.io), value));
    });
  } else warnOfMissing(VITEST.name, "the clock does not wait for clicks, keys or screenshots");

  if (!vitest.wrapDynamicImport) warnOfMissing(VITEST.name, "the clock does not wait for import()");
  for (const name of ["wrapDynamicImport", "wrapModule"]) {
    wrapMethod(patches, vitest, name, currentPage, (page, real, on, args) => {
      const result = real.apply(on, args);
      return typeof args[0] === "function" ? awaitImport(page, result) : result;
    });
  }
}

function awaitCommand(
  page: Page,
  name: string,
  command: Command,
  result: unknown,
): Promise<unknown> {
  const work = new CommandWork(describeCommand(name), command);
  const stop = page.listen(window, INPUT_EVENTS, ({ isTrusted }) => isTrusted && work.renew());
  return page.io.until(Promise.resolve(result).finally(stop), work);
}

/** A module may await a timer as it loads. But while files keep arriving, it is only slow. */
function awaitImport({ io }: Page, result: unknown): Promise<unknown> {
  const work = new ExpectedWork("an import");
  const arrivals = new PerformanceObserver(() => work.renew());
  arrivals.observe({ type: "resource" });
  return io.until(
    Promise.resolve(result).finally(() => arrivals.disconnect()),
    work,
  );
}

/**
 * A command takes no time on the clock. But while its element is missing or not ready, it waits for the
 * page, and its own timeout is real. So the clock keeps real pace until the element is ready.
 */
class CommandWork extends ExpectedWork {
  /** It stays set, since the command itself may then remove or disable the element. */
  #wasReady = false;

  constructor(
    what: string,
    private readonly command: Command,
  ) {
    super(what, true);
    this.#wasReady = this.#isReady();
  }

  override demand(now: number, durations: Durations): Demand {
    if (this.command.waits) return this.command.waits === "real" ? "paced" : "computing";
    if (!this.#wasReady) {
      this.renew();
      this.#wasReady = this.#isReady();
    }
    return this.#wasReady ? super.demand(now, durations) : "paced";
  }

  #isReady(): boolean {
    const { target } = this.command;
    const elements = target && elementsOf(target.selector);
    // With several, the command fails at once.
    if (!elements || elements.length > 1) return true;
    return elements.length === 1 && isActionable(elements[0]!, target.needs);
  }
}
