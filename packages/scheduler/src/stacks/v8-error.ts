/** What V8 adds to `Error`. Other engines have some of it, or none. */
export interface V8Error {
  stackTraceLimit?: number;
  prepareStackTrace?: unknown;
  captureStackTrace?(holder: object, above: unknown): void;
}
