const LOCATION = /(?:\(|@|at (?:async )?)((?:file:\/\/|https?:\/\/|\/|[A-Za-z]:\\).*:\d+:\d+)\)?$/;
const PACKAGE_ROOT = /^(.*[\\/](?:src|dist)[\\/])/;
const RXJS_FUNCTION = /[\\/]rxjs[\\/].*[\\/](?:operators|observable)[\\/](\w+)\.[jt]s:/;
/** Frames below `RunLoop.runQueuedTask` belong to whoever drives the clock, not to the work. */
const RUN_LOOP_FRAME = "runQueuedTask";

const kitMarkers: Error[] = [new Error()];

/** Counts the package in which `marker` was made as part of the kit, wherever it is installed. */
export function markAsKit(marker: Error): void {
  kitMarkers.push(marker);
}

/** What a stack says about who scheduled some work. */
export interface Callers {
  /** The innermost place outside the kit and outside `node_modules`. */
  readonly user: string | undefined;
  /** The innermost place in a library other than RxJS. */
  readonly library: string | undefined;
  /** The innermost RxJS operator or creation function, if it was called before any user code. */
  readonly rxjs: string | undefined;
}

/** Reads an error's stack. Formatting a stack is slow, so this runs only for a report. */
export function callersOf(error: Error): Callers {
  const roots = kitMarkers.flatMap(
    (marker) => PACKAGE_ROOT.exec(placesOf(marker)[0] ?? "")?.[1] ?? [],
  );
  const places = placesOf(error).filter((place) => !roots.some((root) => place.startsWith(root)));
  const user = places.find((place) => !place.includes("node_modules"));
  const inner = user === undefined ? places : places.slice(0, places.indexOf(user));
  return {
    user,
    library: inner.find((place) => !/[\\/]rxjs[\\/]/.test(place)),
    rxjs: inner.map((place) => RXJS_FUNCTION.exec(place)?.[1]).find(Boolean),
  };
}

/** A runner formats stacks with source maps, which it cannot read while the test stubs `fs`. */
function stackOf(error: Error): string {
  try {
    return String(error.stack);
  } catch {
    return "";
  }
}

function placesOf(error: Error): string[] {
  const places: string[] = [];
  for (const line of stackOf(error).split("\n")) {
    if (line.includes(RUN_LOOP_FRAME)) break;
    const place = LOCATION.exec(line)?.[1];
    if (place !== undefined) places.push(place.replace(/^file:\/\//, "").replace(/\?[^:]*/, ""));
  }
  return places;
}
