import { interruptWait, queueUnrefedTask, startRealTimer } from "./real-time.js";

/** A process that is ending may go round its loop again, for a last immediate or a handle that closes. */
const ROUNDS = 3;

/**
 * Calls `callback` unless the process ends first. The proof is that `unref`ed immediates run in later
 * rounds of the event loop, so this must be called from an immediate. Returns a cancel.
 */
export function ifStillAlive(callback: () => void): () => void {
  if (!interruptWait()) return afterTimers(callback);
  let left = ROUNDS;
  const count = (): void => {
    if (--left === 0) callback();
    else if (left > 0 && interruptWait()) queueUnrefedTask(count);
  };
  queueUnrefedTask(count);
  return () => void (left = 0);
}

/** Where only a timer can end a wait for I/O, each proof takes a millisecond or two. */
function afterTimers(callback: () => void): () => void {
  if (!("Deno" in globalThis)) return afterTimer(callback);
  // Deno runs its loop once more when the main module has ended.
  let cancel = afterTimer(() => void (cancel = afterTimer(callback)));
  return () => cancel();
}

/** An `unref`ed timer that is due fires even in the last round, so the immediate comes after it. */
function afterTimer(callback: () => void): () => void {
  let wanted = true;
  const cancel = startRealTimer(
    () => {
      queueUnrefedTask(() => wanted && callback());
      // Such an immediate does not end a wait for I/O. This does.
      startRealTimer(() => {}, 1, false);
    },
    1,
    false,
  );
  return () => {
    wanted = false;
    cancel();
  };
}
