import { AsyncResource } from "node:async_hooks";
import { expect, test, vi } from "vitest";
import { imitate, withGlobals } from "../../imitation/globals.js";
import { useEventLoop } from "../../imitation/real-time.js";
import { sleep } from "../../support.js";
import { after, outcomeOf, paceBeside } from "./support.js";

useEventLoop();

/** It takes longer than the stall timeout. */
const slowly = () => new Promise((resolve) => after(5000, resolve));
const subtle = Object.getPrototypeOf(crypto.subtle);

/** What a clock does when its own code makes a call, and when code on no clock does. */
async function pacesOf(call) {
  return [await paceBeside(() => call()), await paceBeside(AsyncResource.bind(() => call()))];
}

test("a WebCrypto job holds its caller's clock, and no other", async () => {
  imitate(subtle, "digest", slowly);
  expect(await pacesOf(() => crypto.subtle.digest())).toEqual(["waits until 5000", "moves"]);
});

test.for(["compile", "instantiate"])("WebAssembly.%s holds every clock", async (name) => {
  imitate(WebAssembly, name, slowly);
  expect(await pacesOf(() => WebAssembly[name]())).toEqual([
    "waits until 5000",
    "waits until 5000",
  ]);
});

test("a job that fails passes its error on, and frees the clock", async () => {
  imitate(subtle, "digest", () => slowly().then(() => Promise.reject(new Error("no key"))));
  const outcome = await outcomeOf(() =>
    crypto.subtle.digest().catch(({ message }) => sleep(10, message)),
  );
  expect(outcome).toMatchObject({ result: "no key", clock: 10, realTime: 5000 });
});

test.for(["arrayBuffer", "text"])("outside Node, a blob's %s is waited for", async (method) => {
  imitate(Blob.prototype, method, slowly);
  const builtIn = process.getBuiltinModule.bind(process);
  imitate(process, "getBuiltinModule", (name) => (name === "vm" ? undefined : builtIn(name)));
  expect(await paceBeside(() => Blob.prototype[method]())).toBe("waits until 5000");
});

test.for([
  ...["fetch", "resolve", "resolveId", "transform"].map((name) => [
    name,
    "waits until 5000",
    "waits until 5000",
  ]),
  ...["onQueued", "onCollected", "resolveSnapshotPath", "snapshotSaved"].map((name) => [
    name,
    "waits until 5000",
    "moves",
  ]),
  ["onTaskUpdate", "moves", "moves"],
])("at vitest's call %s, the caller's clock %s and another %s", async ([name, ...paces]) => {
  const worker = { ...globalThis.__vitest_worker__, rpc: { [name]: slowly } };
  withGlobals({ __vitest_worker__: worker });
  const seen = await pacesOf(() => worker.rpc[name]()).finally(() => vi.unstubAllGlobals());
  expect(seen).toEqual(paces);
});
