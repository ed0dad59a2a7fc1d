// Where Node's hooks tell nothing, as in a browser, Bun or Deno.
import { imitate, resource, watching, watchingApart } from "./support.js";
import { describe, expect, onTestFinished, test } from "vitest";

function without(runtime = "bun") {
  process.versions[runtime] = "1.0.0";
  onTestFinished(() => void Reflect.deleteProperty(process.versions, runtime));
  let body;
  const stream = new ReadableStream({ start: (controller) => void (body = controller) });
  imitate(globalThis, "fetch", async (url) => new Response(url === "empty" ? null : stream));
  return () => {
    body.enqueue(new TextEncoder().encode("1"));
    body.close();
  };
}

test.for(["bun", "deno"])(
  "in %s, a fetch keeps real pace until its head has come",
  async (name) => {
    without(name);
    using outside = watching();
    resource("FSREQCALLBACK");
    const sent = fetch("empty");
    expect([outside.names, outside.told]).toEqual([["a fetch"], ["restart"]]);
    expect(outside.over(2999, 1)).toEqual(["paced", "silent"]);
    expect([(await sent).body, outside.names]).toEqual([null, []]);
  },
);

describe("a body is waited for only while it is being read", () => {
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
    pipeTo: (response) => response.body.pipeTo(new WritableStream()).then(() => "piped"),
    pipeThrough: (response) =>
      response.body.pipeThrough(new TextDecoderStream()).getReader().read(),
  };

  test.for(Object.keys(READS))("through %s", async (name) => {
    const send = without();
    using outside = watching();
    const response = await fetch("body");
    expect(outside.names).toEqual([]);
    const read = READS[name](response);
    expect(outside.names).toContain("the body of a response");
    expect(outside.after(0)).toMatch(/^paced/);
    send();
    expect(await read).toBeTruthy();
  });
});

test("a fetch from code on no clock is left alone", async () => {
  const send = without();
  using outside = watchingApart();
  const response = await fetch("body");
  send();
  const read = response.text();
  expect([outside.names, Object.hasOwn(response.body, "pipeTo")]).toEqual([[], false]);
  expect(await read).toBe("1");
});
