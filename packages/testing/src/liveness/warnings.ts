import { nodeModule, Origin } from "@tickwise/scheduler/internal/engine";
import { isOn } from "./switches.js";

const NAME = "TickwiseWarning";
const warned = new Set<string>();

/**
 * Warns of a pass that may mean nothing, once for each place. With `TICKWISE=strict` it throws instead.
 *
 * @param message Says how to state the intent, so that the warning goes away.
 * @param origin The user's call. Default: the one that is on the stack. With `null` there is none, and
 * the warning comes once for each message.
 */
export function warn(message: string, origin: Origin | null = Origin.capture()): void {
  const place = origin?.place;
  const text = place === undefined ? message : `${message}\n\nThe check is at ${place}`;
  if (isOn("strict")) {
    const warning = asError(text);
    throw origin?.pointedAtBy(warning) ?? warning;
  }
  if (isFirst(place ?? message)) emit(text);
}

/**
 * Warns of how the kit is set up, once. It never throws, since no test is there to fail. With
 * `TICKWISE=strict` the error is an uncaught one.
 */
export function warnOfSetUp(message: string): void {
  if (!isFirst(message)) return;
  if (!isOn("strict")) return emit(message);
  queueMicrotask(() => {
    throw asError(message);
  });
}

/** Warns that a private detail of a runner is not there, and says what follows. */
export function warnOfMissing(runner: string, consequence: string): void {
  warnOfSetUp(
    `This version of ${runner} lacks a detail that tickwise leans on, so ${consequence}. ` +
      `Update tickwise, or use a version of ${runner} that it is tested with.`,
  );
}

/** Warns of the set-up while the process exits, when nothing that is queued runs any more. */
export function warnAtExit(message: string): void {
  console.warn(`${NAME}: ${message}`);
  if (isOn("strict")) nodeModule<{ exitCode?: number }>("process")!.exitCode ||= 1;
}

/** Notes that a warning with this key is given, and says whether it is the first. */
function isFirst(key: string): boolean {
  if (warned.has(key)) return false;
  warned.add(key);
  return true;
}

function asError(text: string): Error {
  return Object.assign(new Error(text), { name: NAME });
}

function emit(text: string): void {
  const { process } = globalThis as {
    process?: { emitWarning?(text: string, name: string): void };
  };
  if (process?.emitWarning) process.emitWarning(text, NAME);
  else console.warn(`${NAME}: ${text}`);
}
