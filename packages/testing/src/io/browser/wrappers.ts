// The one table of the browser's APIs that the clock waits for.
import { builtInPrototype } from "../../interop/browser.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod } from "../../patching/wrap-method.js";
import { asking } from "../exchange.js";
import { computing } from "../waits.js";
import { watchBroadcast } from "./broadcasts.js";
import { ExpectedWork } from "./expected-work.js";
import { watchOpening, watchTransaction } from "./indexed-db.js";
import { watchLock } from "./locks.js";
import { currentPage } from "./page.js";
import { handsOverPort, type PeerKind } from "./peers.js";
import { after, calledBack, promised, untilEvent, type Call, type Watcher } from "./watchers.js";

/** A class, its members, and how a call of one is followed. `new` is the constructor, and `name=` a setter. */
type Wrapper = readonly [className: string, members: string, watch: Watcher];

function wrappers(): Wrapper[] {
  const worker: PeerKind = {
    what: "a worker",
    speaks: ["message", "messageerror", "error"],
    computes: true,
  };
  const socket: PeerKind = { what: "a WebSocket", speaks: ["open", "message"], ends: ["close"] };
  const terminated = new WeakSet<Worker>();
  const drawn = after(({ page, receiver }: Call<object | undefined>) =>
    page.frames.await(receiver ?? window),
  );
  const observed = after(({ page, args }) => page.observed.add(args[0] as Element));

  return [
    // Work, which the clock waits for.
    ["IDBFactory", "open deleteDatabase", after(watchOpening)],
    ["IDBFactory", "databases", promised("a list of IndexedDB databases")],
    ["IDBDatabase", "transaction", after(watchTransaction)],
    [
      "FileReader",
      "readAsArrayBuffer readAsBinaryString readAsDataURL readAsText",
      after(({ page, receiver }: Call<FileReader>) => {
        const isOver = (): boolean => receiver.readyState !== receiver.LOADING;
        if (!isOver()) untilEvent(page, computing("a FileReader"), [receiver, "loadend"], isOver);
      }),
    ],
    ["LockManager", "request", watchLock],
    ["LockManager", "query", promised("a list of Web Locks")],
    ["BroadcastChannel", "postMessage", watchBroadcast],
    ["CacheStorage", "delete has keys match open", promised("the cache storage")],
    ["Cache", "add addAll delete keys match matchAll put", promised("a cache")],
    ["StorageManager", "estimate getDirectory persisted", promised("the storage manager")],
    [
      "FileSystemDirectoryHandle",
      "getDirectoryHandle getFileHandle removeEntry",
      promised("a folder"),
    ],
    ["FileSystemFileHandle", "createWritable getFile", promised("a file")],
    ["FileSystemWritableFileStream", "close seek truncate write", promised("a file")],
    ["CookieStore", "delete get getAll set", promised("the cookie store")],
    ["Permissions", "query", promised("the state of a permission")],
    ["Clipboard", "read readText write writeText", promised("the clipboard")],
    ["HTMLCanvasElement", "toBlob", calledBack("the encoding of an image")],
    ["OffscreenCanvas", "convertToBlob", promised("the encoding of an image")],
    ["Window", "createImageBitmap", promised("the decoding of an image")],
    ["HTMLImageElement", "decode", promised("the decoding of an image")],
    ["Scheduler", "yield", promised("a scheduler.yield")],

    // What the browser does when it draws its next frame.
    ["ResizeObserver", "observe", observed],
    ["IntersectionObserver", "observe", observed],
    ["Element", "scroll scrollBy scrollIntoView scrollTo scrollLeft= scrollTop=", drawn],
    ["Window", "scroll scrollBy scrollTo", drawn],
    ["HTMLDialogElement", "close requestClose", drawn],
    [
      "Document",
      "startViewTransition",
      after(({ page }, { ready }: ViewTransition) => {
        page.io.until(ready, new ExpectedWork("a view transition")).catch(() => {});
      }),
    ],
    ["Element", "attachShadow", after(({ page }, root: ShadowRoot) => page.shadowRoots.add(root))],

    // Another thread or process, for which the clock keeps real pace.
    [
      "XMLHttpRequest",
      "send",
      after(({ page, receiver }: Call<XMLHttpRequest>) => {
        const isOver = (): boolean => receiver.readyState === receiver.DONE || !receiver.readyState;
        if (!isOver()) untilEvent(page, asking("an XMLHttpRequest"), [receiver, "loadend"], isOver);
      }),
    ],
    [
      "HTMLImageElement",
      "src=",
      after(({ page, receiver }: Call<HTMLImageElement>) => page.images.add(receiver)),
    ],
    ["Worker", "new", after(({ page }, made: Worker) => page.peers.open(made, worker).ask(false))],
    [
      "Worker",
      "postMessage",
      after(({ page, receiver, args }: Call<Worker>) => {
        if (!terminated.has(receiver)) page.peers.open(receiver, worker).ask(!handsOverPort(args));
      }),
    ],
    [
      "Worker",
      "terminate",
      after(({ page, receiver }: Call<Worker>) => {
        terminated.add(receiver);
        page.peers.end(receiver);
      }),
    ],
    [
      "SharedWorker",
      "new",
      after(({ page }, { port }: SharedWorker) => page.peers.open(port, worker).ask(false)),
    ],
    [
      "WebSocket",
      "new",
      after(({ page }, made: WebSocket) => page.peers.open(made, socket).ask(true)),
    ],
    // Only for what was opened on this clock: the runner has a socket too, and most ports stay in the page.
    [
      "WebSocket",
      "send close",
      after(({ page, receiver }: Call<object>) => page.peers.find(receiver)?.ask(false)),
    ],
    [
      "MessagePort",
      "postMessage",
      after(({ page, receiver }: Call<object>) => page.peers.find(receiver)?.ask(true)),
    ],
  ];
}

/** Made on first need, so that Node does not pay for it. */
let table: Wrapper[] | undefined;

/** Wraps each member in the table that this browser has. */
export function wrapBrowserApis(patches: Patches): void {
  for (const [className, members, watch] of (table ??= wrappers())) {
    const prototype = builtInPrototype(className);
    if (!prototype) continue;
    // The window has its methods itself.
    const holder = className === "Window" ? window : prototype;
    for (const member of members.split(" ")) {
      if (member === "new") wrapConstructor(patches, className, watch);
      else if (member.endsWith("=")) wrapSetter(patches, holder, member.slice(0, -1), watch);
      else {
        wrapMethod(patches, holder, member, currentPage, (page, real, receiver, args) =>
          watch({
            page,
            receiver: receiver as never,
            args,
            proceed: (used = args) => Reflect.apply(real, receiver, used),
          }),
        );
      }
    }
  }
}

function wrapSetter(patches: Patches, holder: object, name: string, watch: Watcher): void {
  patches.wrapSetter(
    holder,
    name,
    (real) =>
      function (value) {
        const [page, proceed] = [currentPage(), (): void => real.call(this, value)];
        if (page) watch({ page, receiver: this as never, args: [value], proceed });
        else proceed();
      },
  );
}

function wrapConstructor(patches: Patches, name: string, watch: Watcher): void {
  const classes = globalThis as unknown as Record<string, new (...args: unknown[]) => object>;
  patches.wrap(classes, name, (Real) => {
    const Watched: typeof Real = new Proxy(Real, {
      construct(_, args: unknown[], made) {
        const proceed = (): object =>
          Reflect.construct(Real, args, made === Watched ? Real : made) as object;
        const page = currentPage();
        return page
          ? (watch({ page, receiver: undefined as never, args, proceed }) as object)
          : proceed();
      },
    });
    return Watched;
  });
  patches.wrap(
    classes[name]!.prototype as { constructor: unknown },
    "constructor",
    () => classes[name],
  );
}
