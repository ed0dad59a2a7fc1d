import type { V8Error } from "./v8-error.js";

const LOCATION =
  /(?:\(|@|at (?:async )?)((?:file:\/\/|https?:\/\/|\/|\\\\|[A-Za-z]:[\\/]).*:\d+:\d+)\)?$/;
const PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/.][^\\/]*)[\\/]/;
const PACKAGE_ROOT = /^(.*[\\/](?:src|dist)[\\/])/;
const RXJS_FUNCTION = /[\\/]rxjs[\\/].*[\\/](?:operators|observable)[\\/](\w+)\.[jt]s:/;
/** Frames below `RunLoop.runQueuedTask` belong to whoever drives the clock, not to the work. */
const RUN_LOOP_FRAME = "runQueuedTask";

const kitMarkers: Error[] = [new Error()];

/** Counts the package in which `marker` was made as part of the kit, wherever it is installed. */
export function markAsKit(marker: Error): void {
  kitMarkers.push(marker);
}

/** The name of the installed package that a file or a place lies in. */
export function packageOf(place: string | undefined): string | undefined {
  return PACKAGE.exec(place ?? "")?.[1]!.replace("\\", "/");
}

/** What a stack says about who scheduled some work. */
export interface Callers {
  /** The innermost place outside the kit and outside `node_modules`. */
  readonly user: string | undefined;
  /** The innermost place in a library other than RxJS. */
  readonly library: string | undefined;
  /** The installed packages that lie between the work and any code of the user's, innermost first. */
  readonly packages: readonly string[];
  /** Whether a queued task was running, and not a callback of real work or of a promise. */
  readonly isInTask: boolean;
  /** The innermost RxJS operator or creation function, if it was called before any user code. */
  readonly rxjs: string | undefined;
}

/** The `file:line:column` of each frame that is not the kit's, innermost first. */
export function placesOutsideKit(error: { stack?: string }): string[] {
  const roots = kitRoots();
  return placesOf(error).filter((place) => !isUnder(roots, place));
}

/** Reads an error's stack. Formatting a stack is slow, so this runs only for a report. */
export function callersOf(error: { stack?: string }): Callers {
  const places = placesOutsideKit(error);
  const user = places.find((place) => !place.includes("node_modules"));
  const inner = user === undefined ? places : places.slice(0, places.indexOf(user));
  return {
    user,
    library: inner.find((place) => !/[\\/]rxjs[\\/]/.test(place)),
    packages: [...new Set(inner.flatMap((place) => packageOf(place) ?? []))],
    isInTask: stackOf(error).includes(RUN_LOOP_FRAME),
    rxjs: inner.map((place) => RXJS_FUNCTION.exec(place)?.[1]).find(Boolean),
  };
}

/** Gives `error` the frames of `trace` from the first that is not the kit's, where a runner points. */
export function lendFrames<E extends Error>(trace: { stack?: string }, error: E): E {
  const roots = kitRoots();
  const lines = stackOf(trace).split("\n");
  const first = lines.findIndex((line) => {
    const place = placeIn(line);
    return place !== undefined && !isUnder(roots, place);
  });
  // Where the kit is bundled with the test, no frame can be told from the kit's.
  const frames = first < 0 ? lines.filter(placeIn) : lines.slice(first);
  if (frames.length > 0) error.stack = [String(error), ...frames].join("\n");
  return error;
}

/** Where the runtime can, cuts the error's stack so that its top is the line that called `called`. */
export function pointAtCallerOf<E extends Error>(
  called: (...args: never[]) => unknown,
  error: E,
): E {
  (Error as V8Error).captureStackTrace?.(error, called);
  return error;
}

function kitRoots(): string[] {
  return kitMarkers.flatMap((marker) => PACKAGE_ROOT.exec(placesOf(marker)[0] ?? "")?.[1] ?? []);
}

function isUnder(roots: readonly string[], place: string): boolean {
  return roots.some((root) => inOneSpelling(place).startsWith(inOneSpelling(root)));
}

/** On Windows, one stack may have both kinds of slash, and a drive's letter in both cases. */
function inOneSpelling(path: string): string {
  return path.replaceAll("\\", "/").replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** A runner formats stacks with source maps, which it cannot read while the test stubs `fs`. */
function stackOf(error: { stack?: string }): string {
  try {
    return String(error.stack);
  } catch {
    return "";
  }
}

function placesOf(error: { stack?: string }): string[] {
  const places: string[] = [];
  for (const line of stackOf(error).split("\n")) {
    if (line.includes(RUN_LOOP_FRAME)) break;
    const place = placeIn(line);
    if (place !== undefined) places.push(place);
  }
  return places;
}

function placeIn(line: string): string | undefined {
  const place = LOCATION.exec(line)?.[1]?.replace(/\?[^:]*/, "");
  return place?.startsWith("file://") ? pathOf(place) : place;
}

/** The path in a `file:` URL, where a drive follows a slash and a space is `%20`. */
function pathOf(url: string): string {
  const path = url.replace(/^file:\/\/(?:\/(?=[A-Za-z]:))?/, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
