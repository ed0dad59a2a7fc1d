import { runInThisContext } from "node:vm";

/**
 * Calls `callee` from below frames that are given as "file" or "file name", innermost first.
 * The kit tells the platform's calls from the user's by these.
 */
export function calledFrom(frames, callee, ...args) {
  const callers = frames.map((frame) => {
    const [filename, name = "caller"] = frame.split(" ");
    const source = `({ ${JSON.stringify(name)}(next, ...rest) { return next(...rest); } })`;
    return runInThisContext(source, { filename })[name];
  });
  const [outermost, ...rest] = [...callers.reverse(), callee];
  return outermost(...rest, ...args);
}
