import { Drive, driveAsync, Origin, type RunLoop } from "@tickwise/scheduler/internal/engine";

/** Runs `body`, moves the clock whenever everything is waiting, and settles as the body does. */
export async function runBody<T>(loop: RunLoop, body: () => T | PromiseLike<T>): Promise<T> {
  const drive = new Drive("run");
  drive.background = true;
  const started = Origin.capture();
  const driven = driveAsync(loop, drive, started);

  const result = new Promise<T>((resolve) => resolve(body()));
  // What the body queued before its first await is input, like work queued before any drive.
  drive.firstOrder = loop.nextOrder;
  const stop = (): void => drive.stop();
  result.then(stop, stop);

  await driven;
  return result;
}
