import { AsyncResource } from "node:async_hooks";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";

export const host = "127.0.0.1";
export const ignore = () => {};
/** Keeps an emitter's errors from being thrown. */
export const quiet = (emitter) => emitter.on("error", ignore);
/** Like `once`, but an error does not end it. */
export const next = (emitter, event) =>
  new Promise((resolve) => emitter.once(event, (...args) => resolve(args)));

/** A function that calls its argument in the context of the present code. */
export const here = () => AsyncResource.bind((body) => body());

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tickwise-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * One situation. `events` names the events that it provokes, by kind of emitter. `provoke` runs on a
 * clock, and gets `watch(kind, emitter)`, which listens for those events, `peer(body)`, which calls
 * `body` as the other party, and `after(cleanUp)`.
 */
export const row = (name, events, provoke) => ({ name, events, provoke });

/** The pairs of a table of events, each as "kind: event". */
export const pairsOf = (events) =>
  Object.entries<string>(events).flatMap(([kind, names]) =>
    names.split(" ").map((name) => `${kind}: ${name}`),
  );

/** The rows of a readable stream. `make` gives one that has something to read, and then ends. */
export const readableRows = (kind, make) => [
  row(`${kind} flows`, { [kind]: "data end pause resume" }, async (t) => {
    const stream = t.watch(kind, await make(t));
    t.peer(() => stream.pause().resume());
  }),
  row(`${kind} is read`, { [kind]: "readable end" }, async (t) => {
    const stream = t.watch(kind, await make(t));
    t.peer(() => stream.toArray().catch(ignore));
  }),
];

/** The row of a writable stream. `make` gives one whose other end reads. */
export const writableRow = (kind, make) =>
  row(`${kind} is piped into`, { [kind]: "pipe drain finish unpipe" }, async (t) => {
    const stream = t.watch(kind, await make(t));
    let chunk: Buffer | null = Buffer.alloc(200_000);
    stream.once("drain", () => (chunk = null));
    t.peer(() => new Readable({ read: pushChunk }).pipe(stream));
    function pushChunk(this: Readable) {
      this.push(chunk);
    }
  });

export const destroyedRow = (kind, make, events = "error close") =>
  row(`${kind} is destroyed`, { [kind]: events }, async (t) => {
    const stream = t.watch(kind, await make(t));
    t.peer(() => stream.destroy(new Error("destroyed")));
  });

export const idleRow = (kind, make) =>
  row(`${kind} is idle`, { [kind]: "timeout" }, async (t) => {
    const idle = t.watch(kind, await make(t));
    t.peer(() => idle.setTimeout(5));
  });

/** The rows of a duplex stream. `make(t, act)` gives one, and calls `act` with its other end. */
export const duplexRows = (kind, make) => [
  ...readableRows(kind, (t) => make(t, (other) => other.end("a"))),
  writableRow(kind, (t) => make(t, (other) => other.resume())),
  destroyedRow(kind, (t) => make(t, ignore)),
];

/** Has a server listen on loopback until the row is over. Returns its port. */
export async function serve(t, server) {
  server.on("connection", (socket) => t.after(() => socket.destroy()));
  t.after(() => server.close());
  await next(server.listen(0, host), "listening");
  return server.address().port;
}

/** Destroys a socket, request or session when the row is over. */
export function opened(t, thing) {
  t.after(() => thing.destroy());
  return quiet(thing);
}
