import { defineLikeBuiltIn } from "../patching/like-built-in.js";
import type { Patches } from "../patching/patches.js";
import type { BuiltIn, Methods } from "../patching/wrap-method.js";
import { currentIo } from "../scope/scopes.js";
import { asking } from "./exchange.js";
import { waitedFor } from "./promised-work.js";

const BODY_METHODS = ["arrayBuffer", "blob", "bytes", "formData", "json", "text"];

/** Where sockets cannot be seen: `fetch` and its body keep the clock to real pace. */
export function watchFetch(patches: Patches): void {
  const { Response } = globalThis as Partial<typeof globalThis>;
  patches.wrap(globalThis, "fetch", (real) => (...args: Parameters<typeof fetch>) => {
    const io = currentIo();
    const sent = real(...args);
    return io ? io.until(sent, asking("a fetch")).then(watchStream) : sent;
  });
  for (const name of BODY_METHODS) {
    patches.wrap(Response?.prototype as Methods | undefined, name, (real) =>
      waitedFor(real, () => asking("the body of a response")),
    );
  }
}

/** A body that is read as a stream is waited for while a read is pending, and not between reads. */
function watchStream(response: Response): Response {
  const body = response.body as (ReadableStream & Methods) | null;
  if (!body) return response;
  const watched = (real: BuiltIn) => waitedFor(real, () => asking("the body of a response"));
  const reads = { getReader: "read", values: "next", [Symbol.asyncIterator]: "next" };
  for (const key of Reflect.ownKeys(reads) as "getReader"[]) {
    const open = body[key] as BuiltIn | undefined;
    if (!open) continue;
    defineLikeBuiltIn(body, key, (...args: unknown[]) => {
      const reader = open.apply(body, args) as Methods;
      defineLikeBuiltIn(reader, reads[key], watched(reader[reads[key]]!));
      return reader;
    });
  }
  const pipeThrough = body.pipeThrough.bind(body);
  defineLikeBuiltIn(body, "pipeTo", watched(body.pipeTo.bind(body) as BuiltIn));
  defineLikeBuiltIn(body, "pipeThrough", (...args: Parameters<typeof pipeThrough>) => {
    const piped = pipeThrough(...args);
    watchStream({ body: piped } as Response);
    return piped;
  });
  return response;
}
