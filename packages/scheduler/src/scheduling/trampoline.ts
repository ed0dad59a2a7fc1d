/** Wraps `handle` so that a call from inside it waits its turn, and the stack never grows. */
export function trampoline<T>(handle: (item: T) => void): (item: T) => void {
  let waiting: T[] | undefined;
  return (item) => {
    if (waiting) {
      waiting.push(item);
      return;
    }
    waiting = [item];
    try {
      while (waiting.length > 0) {
        for (const next of waiting.splice(0)) handle(next);
      }
    } finally {
      waiting = undefined;
    }
  };
}
