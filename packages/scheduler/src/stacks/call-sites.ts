import type { V8Error } from "./v8-error.js";

interface CallSite {
  getFileName(): string | null | undefined;
  getFunctionName(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

/** The function that made a call, and its file. */
export interface Caller {
  readonly file: string;
  readonly name: string;
  /** `line:column` in the code that runs, if that was asked for. No source map is read. */
  readonly position?: string;
}

/** The calls below `callee`, if that is on the stack. Of a proxy or a bound function, V8 cannot tell. */
export function callSitesIfBelow(callee: unknown, depth: number): Caller[] {
  const sites = callSites(callee, depth);
  return sites[0]?.name === callSites.name ? [] : sites;
}

/** The calls below `callee`, where the runtime can tell. It takes a few microseconds. */
export function callSites(callee: unknown, depth: number, options?: { positions: true }): Caller[] {
  const v8 = Error as V8Error;
  const { stackTraceLimit, prepareStackTrace } = v8;
  const hadOwn = Object.hasOwn(v8, "prepareStackTrace");
  const holder: { stack?: unknown } = {};
  // With `Error` frozen, nothing can be told.
  if (!Reflect.set(v8, "prepareStackTrace", (_: unknown, sites: CallSite[]) => sites)) return [];
  v8.stackTraceLimit = depth;
  v8.captureStackTrace?.(holder, callee);
  const sites = Array.isArray(holder.stack) ? (holder.stack as CallSite[]) : [];
  v8.stackTraceLimit = stackTraceLimit;
  if (hadOwn) v8.prepareStackTrace = prepareStackTrace;
  else delete v8.prepareStackTrace;
  return sites.map((site) => ({
    file: site.getFileName() ?? "",
    name: site.getFunctionName() ?? "",
    ...(options && { position: `${site.getLineNumber()}:${site.getColumnNumber()}` }),
  }));
}
