// Where Node's hooks tell nothing, as in a browser, Bun or Deno.
import { AsyncResource } from "node:async_hooks";
import { describe, expect, onTestFinished, test } from "vitest";
import { imitate } from "../../imitation/globals.js";
import { useEventLoop } from "../../imitation/real-time.js";
import { after, paceBeside, sleepBeside } from "./support.js";

useEventLoop();

/** Makes this runtime pass for another, whose `fetch` has its head and its body at these real times. */
function serve({ head, body = Infinity, runtime = "bun" }) {
  process.versions[runtime] = "1.0.0";
  onTestFinished(() => void Reflect.deleteProperty(process.versions, runtime));
  function start(controller) {
    after(body, () => {
      controller.enqueue(new TextEncoder().encode("1"));
      controller.close();
    });
  }
  imitate(globalThis, "fetch", () => {
    const response = new Response(new ReadableStream({ start }));
    return new Promise((resolve) => after(head, () => resolve(response)));
  });
}

test.for(["bun", "deno"])(
  "in %s, a fetch gets real pace until its head has come",
  async (runtime) => {
    serve({ head: 500, runtime });
    expect(await paceBeside(() => fetch("/"))).toBe("real pace until 500");
  },
);

test("a fetch with no answer is given up after ioTimeout, with a note", async () => {
  serve({ head: Infinity });
  const { pace, notes } = await sleepBeside(() => fetch("/"));
  expect(pace).toBe("real pace until 2000");
  expect(notes).toEqual([expect.stringMatching(/^a fetch started at HERE, which was silent/)]);
});

test("a fetch from code on no clock is left alone", async () => {
  serve({ head: 500 });
  expect(await paceBeside(AsyncResource.bind(() => fetch("/")))).toBe("moves");
});

describe("a body gets real pace while it is being read", () => {
  const first = (response, key) => response.body[key]().next();
  const READS = {
    arrayBuffer: (response) => response.arrayBuffer(),
    blob: (response) => response.blob(),
    formData: (response) => response.formData().catch(() => "no form"),
    json: (response) => response.json(),
    text: (response) => response.text(),
    ...("bytes" in Response.prototype && { bytes: (response) => response.bytes() }),
    getReader: (response) => response.body.getReader().read(),
    values: (response) => first(response, "values"),
    iteration: (response) => first(response, Symbol.asyncIterator),
    pipeTo: (response) => response.body.pipeTo(new WritableStream()),
    pipeThrough: (response) =>
      response.body.pipeThrough(new TextDecoderStream()).getReader().read(),
  };

  test.for(Object.keys(READS))("through %s", async (name) => {
    serve({ head: 500, body: 900 });
    expect(await paceBeside(() => fetch("/").then(READS[name]))).toBe("real pace until 900");
  });
});
