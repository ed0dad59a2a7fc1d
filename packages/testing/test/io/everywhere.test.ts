// What a browser can see too.
import { describe, expect, test } from "vitest";
import { sleep } from "../support.js";
import { raced, timed } from "./support.js";

const { port1, port2 } = new MessageChannel();
port1.onmessage = ({ data }) => port1.postMessage(data + 1);
const ask = (number) =>
  new Promise((resolve) => {
    port2.onmessage = ({ data }) => resolve(data);
    port2.postMessage(number);
  });

test("port messages cost no virtual time, run after run", async () => {
  for (let run = 0; run < 200; run++) {
    const outcome = await timed(async () => {
      await sleep(10 * run + 5);
      return ask(await ask(await ask(0)));
    });
    expect(outcome).toEqual([3, 10 * run + 5]);
  }
});

test("a broadcast arrives at no cost", async () => {
  const [sender, receiver] = [new BroadcastChannel("tickwise"), new BroadcastChannel("tickwise")];
  const heard = new Promise((resolve) => (receiver.onmessage = ({ data }) => resolve(data)));
  const work = () => (sender.postMessage("hi"), heard);
  expect(await timed(work, { ioLinger: 10_000 })).toEqual(["hi", 0]);
  for (const channel of [sender, receiver]) channel.close();
});

test("WebCrypto and blobs cost none", async () => {
  const work = async () =>
    crypto.subtle.digest("SHA-256", await new Blob([new Uint8Array(4e6)]).arrayBuffer());
  const [digest, clock] = await timed(work);
  expect([digest.byteLength, clock]).toEqual([32, 0]);
});

describe.runIf("document" in globalThis)("a browser's fetch", () => {
  const drain = async (reader) => ((await reader.read()).done ? "read" : drain(reader));
  const readers = {
    text: (response) => response.text().then(() => "read"),
    "a reader": (response) => drain(response.body.getReader()),
    "a decoder": (response) =>
      drain(response.body.pipeThrough(new TextDecoderStream()).getReader()),
    pipeTo: (response) => response.body.pipeTo(new WritableStream()).then(() => "read"),
    async iteration(response) {
      for await (const _ of response.body);
      return "read";
    },
  };

  test.for(Object.keys(readers))("beats its timeout with a body read through %s", async (name) => {
    const work = async () => sleep(3_600_000, await readers[name](await fetch(import.meta.url)));
    expect(await raced(work, 7_200_000)).toEqual(["read", 3_600_000]);
  });
});
