/**
 * Whether these arguments of `setTimeout` are RxJS reporting an unhandled error. It goes by the
 * callback's source, so that it holds for every copy of RxJS 7, minified or not.
 */
export function isRxjsErrorReport(args: readonly unknown[]): boolean {
  if (args.length !== 2 || args[1] !== undefined) return false;
  return /\bonUnhandledError\b[^]*\bthrow\b/.test(Function.prototype.toString.call(args[0]));
}
