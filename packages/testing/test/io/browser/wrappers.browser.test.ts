import { describe, expect, onTestFinished, test, vi } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { sleep } from "../../support.js";
import { patient, raced, timed } from "../support.js";
import { newName, nextEvent, scriptOf, show } from "./support.js";

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function openDatabase(name = newName(), version = 1) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => request.result.createObjectStore(`store${version}`);
  return resultOf(request);
}

function request(xhr = new XMLHttpRequest()) {
  xhr.open("GET", import.meta.url);
  xhr.send();
  return nextEvent(xhr, "load");
}

function newWorker(source) {
  const worker = new Worker(scriptOf(source));
  onTestFinished(() => worker.terminate());
  return worker;
}

function channels(count, name = newName()) {
  const made = Array.from({ length: count }, () => new BroadcastChannel(name));
  onTestFinished(() => made.forEach((channel) => channel.close()));
  return made;
}

const canvas = () => Object.assign(document.createElement("canvas"), { width: 900, height: 900 });
const imageUrl = () =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" id="${newName()}"/>`;
const observe = (Observer, element) =>
  new Promise((resolve) => new Observer(resolve).observe(element));
const scroller = () => show('<div style="height: 50px; overflow: auto"><p style="height: 900px">');

const APIS = {
  async IndexedDB() {
    const database = await openDatabase();
    const writing = database.transaction("store1", "readwrite");
    writing.objectStore("store1").put("value", "key");
    await nextEvent(writing, "complete");
    await resultOf(database.transaction("store1").objectStore("store1").get("key"));
    database.close();
    await resultOf(indexedDB.deleteDatabase(database.name));
    await indexedDB.databases();
  },
  async "a FileReader that reads again in its handler"() {
    const [reader, blob] = [new FileReader(), new Blob([new Uint8Array(4e6)])];
    reader.readAsDataURL(blob);
    await nextEvent(reader, "load");
    reader.readAsArrayBuffer(blob);
    await nextEvent(reader, "load");
  },
  async "an XMLHttpRequest that is sent again in its handler"() {
    const xhr = new XMLHttpRequest();
    await request(xhr);
    await request(xhr);
  },
  async "the private file system"() {
    const [root, name] = [await navigator.storage.getDirectory(), newName()];
    const file = await root.getFileHandle(name, { create: true });
    const writer = await file.createWritable();
    await writer.write("text");
    await writer.close();
    await file.getFile();
    await root.removeEntry(name);
  },
  async "the cookie store and a permission"() {
    await cookieStore.getAll();
    await navigator.permissions.query({ name: "geolocation" });
  },
  async "the close event of a dialog"() {
    const dialog = show("<dialog></dialog>");
    dialog.show();
    dialog.close();
    await nextEvent(dialog, "close");
  },
  async "a Web Lock"() {
    await navigator.locks.request(newName(), () => {});
    await navigator.locks.query();
  },
  async "a broadcast and its answer"() {
    const [asker, answerer] = channels(2);
    answerer.onmessage = ({ data }) => answerer.postMessage(data);
    for (let count = 0; count < 20; count++) {
      asker.postMessage(count);
      await nextEvent(asker, "message");
    }
  },
  async "a worker that is asked"() {
    const worker = newWorker("onmessage = () => setTimeout(() => postMessage(1), 200)");
    worker.postMessage(1);
    await nextEvent(worker, "message");
  },
  "a worker that speaks first": () => nextEvent(newWorker("postMessage(1)"), "message"),
  async "a worker that reports its progress"() {
    const worker = newWorker(
      "onmessage = () => [0, 300].map((ms) => setTimeout(() => postMessage(1), ms))",
    );
    worker.postMessage(1);
    await nextEvent(worker, "message");
    await nextEvent(worker, "message");
  },
  async "a shared worker"() {
    const source =
      "onconnect = ({ ports: [port] }) => (port.onmessage = () => port.postMessage(1))";
    const { port } = new SharedWorker(scriptOf(source));
    port.start();
    port.postMessage(1);
    await nextEvent(port, "message");
    port.close();
  },
  // Vite's server accepts this protocol, and closes the socket at once.
  "a WebSocket": () => nextEvent(new WebSocket(`ws://${location.host}`, "vite-ping"), "close"),
  async "the cache storage"() {
    const name = newName();
    await (await caches.open(name)).put("/key", new Response("value"));
    await caches.delete(name);
  },
  "the clipboard": () => navigator.clipboard.readText().catch(() => {}),
  async "encoding and decoding an image"() {
    await createImageBitmap(await new Promise((resolve) => canvas().toBlob(resolve)));
    const offscreen = new OffscreenCanvas(900, 900);
    offscreen.getContext("2d");
    await offscreen.convertToBlob();
  },
  "an Image": () => nextEvent(Object.assign(new Image(), { src: imageUrl() }), "load"),
  "an image in markup": () => nextEvent(show(`<img src="/${newName()}.png">`), "error"),
  "scheduler.yield": () => scheduler.yield(),
  "a ResizeObserver": () => observe(ResizeObserver, show("<p>Text</p>")),
  "an IntersectionObserver": () => observe(IntersectionObserver, show("<p>Text</p>")),
  "setting scrollTop": () => nextEvent(Object.assign(scroller(), { scrollTop: 100 }), "scroll"),
  scrollTo() {
    const element = scroller();
    element.scrollTo(0, 100);
    return nextEvent(element, "scroll");
  },
};

test.for(Object.keys(APIS))("%s beats a timeout, and takes no time", async (name) => {
  const work = () => APIS[name]().then(() => "answered");
  expect(await raced(work, 100_000)).toEqual(["answered", 0]);
});

test.for(["IndexedDB", "a Web Lock", "a broadcast and its answer"])(
  "the clock stands still for %s, and then is free to jump",
  async (name) => {
    // A longer ioLinger gives a longer grace.
    const work = async () => {
      await APIS[name]();
      return performance.now();
    };
    expect(await timed(work, { ioLinger: 10_000 })).toEqual([0, 0]);
    const thenSleep = () => APIS[name]().then(() => sleep(3_600_000, "slept"));
    expect(await raced(thenSleep, 7_200_000)).toEqual(["slept", 3_600_000]);
  },
);

test("an observer hears of a change that a timer makes before the clock goes on", async () => {
  const [element, widths] = [show('<p style="width: 10px">Text</p>'), []];
  await patient({ ioLinger: 10_000 }).run(async () => {
    const note = ([{ contentRect }]) => widths.push([contentRect.width, performance.now()]);
    new ResizeObserver(note).observe(element);
    await sleep(1000);
    element.style.width = "20px";
    await sleep(20_000);
  });
  expect(widths).toEqual([
    [10, 0],
    [20, 1000],
  ]);
});

test("a lazy image that never loads, and a request that is aborted, let the clock go", async () => {
  const work = () => {
    show(`<img loading="lazy" style="margin-top: 90000px" src="/${newName()}.png">`);
    const xhr = new XMLHttpRequest();
    void request(xhr);
    xhr.abort();
    return sleep(3_600_000, "slept");
  };
  expect(await raced(work, 7_200_000, { ioTimeout: Infinity })).toEqual(["slept", 3_600_000]);
});

describe("IndexedDB", () => {
  test("an upgrade that waits for a timer to close a connection goes ahead then", async () => {
    const work = async () => {
      const old = await openDatabase();
      setTimeout(() => old.close(), 100);
      const upgraded = await openDatabase(old.name, 2);
      upgraded.close();
      return upgraded.version;
    };
    expect(await raced(work, 100_000)).toEqual([2, 100]);
  });

  test("a loop of requests does not starve the timer that stops it", async () => {
    const work = async () => {
      const store = (await openDatabase()).transaction("store1").objectStore("store1");
      const state = { isStopped: false };
      setTimeout(() => (state.isStopped = true), 100);
      while (!state.isStopped) await resultOf(store.get("key"));
      return "stopped";
    };
    expect(await raced(work, 1e6, { stallTimeout: undefined, ioTimeout: undefined })).toEqual([
      "stopped",
      100,
    ]);
  });
});

describe("Web Locks", () => {
  const holdFor = (name, ms, options = {}) =>
    navigator.locks.request(name, options, (lock) => sleep(ms, lock && performance.now()));

  test("holders take their turns on the clock", async () => {
    const name = newName();
    const work = () =>
      Promise.all([
        holdFor(name, 1e6),
        holdFor(name, 1e6, { mode: "shared" }),
        holdFor(name, 1e6, { mode: "shared" }),
        holdFor(name, 1, { ifAvailable: true }),
        holdFor(name, 1e6),
      ]);
    expect(await raced(work, 1e9)).toEqual([[0, 1e6, 1e6, null, 2e6], 3e6]);
  });

  test("a request that waits is aborted on the clock, and errors come through", async () => {
    const name = newName();
    const work = async () => {
      const holding = holdFor(name, 1e6);
      const signal = AbortSignal.timeout(5e5);
      await expect(holdFor(name, 1, { signal })).rejects.toThrow("timed out");
      const abortedAt = performance.now();
      await holding;
      await expect(navigator.locks.request(name, () => JSON.parse(""))).rejects.toThrow(
        SyntaxError,
      );
      await expect(navigator.locks.request(name, 5)).rejects.toThrow(TypeError);
      return abortedAt;
    };
    expect(await raced(work, 1e9)).toEqual([5e5, 1e6]);
  });
});

describe("a worker", () => {
  test("that is silent loses to a timeout, and the failure names it", async () => {
    const run = new TestScheduler({ ioTimeout: 50 }).run(async () => {
      newWorker("").postMessage(1);
      await sleep(3_600_000);
      throw new Error("No answer.");
    });
    await expect(run).rejects.toThrow(/a worker started at .*wrappers.browser.test.ts.*silent/);
  });

  test("that was ended lets the clock go", async () => {
    const work = () => {
      const worker = newWorker("");
      worker.postMessage(1);
      worker.terminate();
      worker.postMessage(2);
      return sleep(3_600_000, "slept");
    };
    expect(await raced(work, 7_200_000, { ioTimeout: Infinity })).toEqual(["slept", 3_600_000]);
  });

  test("that was started before the run is waited for", async () => {
    const worker = newWorker("onmessage = ({ data }) => postMessage(data + 1)");
    const work = async () => (worker.postMessage(1), (await nextEvent(worker, "message")).data);
    expect(await raced(work)).toEqual([2, 0]);
  });

  test("is of its class, and of a subclass", async () => {
    await patient().run(() => {
      class Mine extends Worker {}
      const [plain, mine] = [newWorker(""), new Mine(scriptOf(""))];
      mine.terminate();
      expect([plain.constructor === Worker, mine instanceof Mine]).toEqual([true, true]);
    });
  });
});

test("a fake that answers by a timer is left alone", async () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  class FakeReader extends EventTarget {
    readAsText() {
      setTimeout(() => this.dispatchEvent(new Event("loadend")), 3_600_000);
    }
  }
  vi.stubGlobal("FileReader", FakeReader);
  const work = async () => {
    const reader = new FileReader();
    reader.readAsText();
    return (await nextEvent(reader, "loadend")).type;
  };
  expect(await raced(work, 7_200_000)).toEqual(["loadend", 3_600_000]);
});

test("what throws still throws, and leaves nothing to wait for", async () => {
  const work = () => {
    expect(() => channels(1)[0].postMessage(() => {})).toThrow("could not be cloned");
    expect(() => new XMLHttpRequest().send()).toThrow("OPENED");
    expect(() => new FileReader().readAsText(5)).toThrow(TypeError);
    return sleep(3_600_000, "slept");
  };
  expect(await raced(work, 7_200_000, { ioTimeout: Infinity })).toEqual(["slept", 3_600_000]);
});

test("an uninstall restores every property of the window and of its classes", async () => {
  const holders = [
    window,
    ...Object.values(Object.getOwnPropertyDescriptors(window)).flatMap(({ value }) =>
      typeof value === "function" && value.prototype ? [value.prototype] : [],
    ),
  ];
  const snapshot = () =>
    holders.flatMap((holder) =>
      Object.values(Object.getOwnPropertyDescriptors(holder)).flatMap(Object.values),
    );
  const changed = (before) => snapshot().filter((each, index) => !Object.is(each, before[index]));
  const before = snapshot();
  const installed = new TestScheduler().install();
  expect(changed(before).length).toBeGreaterThan(50);
  installed.uninstall();
  expect(changed(before)).toEqual([]);
});
