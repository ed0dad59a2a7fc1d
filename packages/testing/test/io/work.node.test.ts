// Work that ends by itself keeps the clock still.
import { execFileSync } from "node:child_process";
import crypto from "node:crypto";
import dns from "node:dns";
import { once } from "node:events";
import fs from "node:fs";
import fsp from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { from } from "rxjs";
import { afterAll, describe, expect, test } from "vitest";
import { assertMessages, TestScheduler } from "@tickwise/testing";
import { C, N, sleep, withoutPlaces } from "../support.js";
import { patient, raced, timed } from "./support.js";

const folder = fs.mkdtempSync(join(tmpdir(), "tickwise-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const file = (name, contents?) => {
  if (contents !== undefined) fs.writeFileSync(join(folder, name), contents);
  return join(folder, name);
};
const noise = crypto.randomBytes(2_000_000);
const [small, large] = [file("small", "hello"), file("large", noise)];
const { subtle } = globalThis.crypto;
const [realImmediate, realTimeout] = [setImmediate, setTimeout];

const KINDS = {
  "fs with a callback": () => promisify(fs.readFile)(large),
  "fs with a promise": () => fsp.readFile(large),
  "an fs call that fails": () => fsp.stat(file("missing")).catch(() => {}),
  "fs streams": () => pipeline(fs.createReadStream(large), fs.createWriteStream(file("copy"))),
  "a file handle": async () => {
    const handle = await fsp.open(file("handle"), "w+");
    await handle.write(noise);
    await handle.sync();
    await handle.close();
  },
  "a directory walk": async () => {
    await fsp.mkdir(file("a/b/c"), { recursive: true });
    await fsp.cp(file("a"), file("d"), { recursive: true });
    for await (const _ of await fsp.opendir(folder));
    await fsp.rm(file("d"), { recursive: true });
  },
  "a watcher's event": async () => {
    const watcher = fs.watch(file("watched", ""));
    await Promise.all([once(watcher, "change"), fsp.appendFile(file("watched"), "x")]);
    watcher.close();
  },
  "a watcher's event for a synchronous write": async (scheduler) => {
    const watcher = fs.watch(file("watched", ""));
    await scheduler.advanceByAsync(0);
    fs.appendFileSync(file("watched"), "x");
    await once(watcher, "change");
    watcher.close();
  },
  "a file read as a blob": async () => (await fs.openAsBlob(large)).arrayBuffer(),
  "an fs call that is refused at once": async () => {
    for (const call of [() => fs.access(small, -5, () => {}), () => fs.close(-1, () => {})]) {
      expect(call).toThrow();
    }
    await sleep(0);
  },
  "a DNS look-up": () => dns.promises.lookup("localhost"),
  "gzip and back": async () => promisify(zlib.gunzip)(await promisify(zlib.gzip)(noise)),
  brotli: () => promisify(zlib.brotliCompress)(noise.subarray(0, 100_000)),
  "zlib that fails": () => promisify(zlib.gunzip)(noise).catch(() => {}),
  "a CompressionStream": () =>
    buffer(new Blob([noise]).stream().pipeThrough(new CompressionStream("gzip"))),
  pbkdf2: () => promisify(crypto.pbkdf2)("a", "b", 50_000, 32, "sha256"),
  scrypt: () => promisify(crypto.scrypt)("a", "b", 32),
  "random bytes": () => promisify(crypto.randomBytes)(1_000_000),
  "a key pair": () => promisify(crypto.generateKeyPair)("rsa", { modulusLength: 1024 }),
  "a digest": () => subtle.digest("SHA-512", noise),
  "WebCrypto keys": async () => {
    const pair = await subtle.generateKey({ name: "ECDSA", namedCurve: "P-384" }, true, ["sign"]);
    await subtle.sign({ name: "ECDSA", hash: "SHA-256" }, pair.privateKey, noise);
  },
  WebAssembly: () => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)),
  "import() under vitest": () => import("./fixtures/imported.js"),
  "import() of a package": () => import("p-retry"),
  "fifty immediates saved before the run": async () => {
    for (let i = 0; i < 50; i++) await new Promise(realImmediate);
  },
};

test.for(Object.keys(KINDS))("%s costs no virtual time", async (name) => {
  const [, clock] = await timed(KINDS[name], { zeroDelay: 0 });
  expect(clock).toBe(0);
});

test("synchronous crypto and zlib, and a cleared immediate, leave nothing to wait for", async () => {
  const [, clock] = await timed(() => {
    zlib.gzipSync(crypto.randomBytes(8));
    crypto.pbkdf2Sync("a", "b", 1, 8, "sha1");
    clearImmediate(realImmediate(() => {}));
    zlib.createGzip();
    return sleep(100);
  });
  expect(clock).toBe(100);
});

test("two clocks that import one module both wait for it", async () => {
  const load = async () => (await import("./fixtures/shared.js")).loaded;
  expect(await Promise.all([timed(load), timed(load)])).toEqual([
    [true, 0],
    [true, 0],
  ]);
});

test("fs.watchFile gets the time to poll", async () => {
  const [outcome] = await raced(async () => {
    const changed = new Promise((resolve) =>
      fs.watchFile(file("polled", ""), { interval: 100 }, resolve),
    );
    await sleep(1000);
    fs.appendFileSync(file("polled"), "x");
    return changed.then(({ size }) => size).finally(() => fs.unwatchFile(file("polled")));
  });
  expect(outcome).toBe(1);
});

test("a file read beats its timeout, unless io is off", async () => {
  // One read alone may end within a single round of the event loop.
  const read = async () => {
    for (let round = 0; round < 20; round++) await fsp.readFile(small);
    return fsp.readFile(small, "utf8");
  };
  expect(await raced(read, 5000)).toEqual(["hello", 0]);
  expect(await raced(read, 5000, { io: false })).toEqual(["timed out", 5000]);
});

describe("every async drive waits", () => {
  test("startSchedulerAsync", async () => {
    const result = await patient().startSchedulerAsync(() => from(fsp.readFile(small, "utf8")));
    assertMessages(result, [N(200, "hello"), C(200)]);
  });

  const drives = {
    advanceByAsync: (scheduler) => scheduler.advanceByAsync(100),
    advanceToAsync: (scheduler) => scheduler.advanceToAsync(100),
    startAsync: (scheduler) => scheduler.startAsync(),
    stepAsync: (scheduler) => scheduler.stepAsync().then(() => scheduler.stepAsync()),
    "run with host: false": (scheduler) => scheduler.run(() => scheduler.advanceByAsync(100)),
  };
  test.for(Object.keys(drives))("%s, with nothing installed", async (name) => {
    const [scheduler, log] = [patient({ host: false }), []];
    scheduler.schedule(() => fs.readFile(large, () => log.push(scheduler.clock)), 10);
    scheduler.schedule(() => log.push("later"), 20);
    await drives[name](scheduler);
    expect(log).toEqual([10, "later"]);
  });

  test("for what was started under an install before the drive", async () => {
    const scheduler = patient();
    using _ = scheduler.install();
    const read = fsp.readFile(large).then(() => scheduler.clock);
    await scheduler.advanceByAsync(100);
    expect(await read).toBe(0);
  });
});

test("a synchronous drive does not wait, and does not fail", async () => {
  const scheduler = patient();
  using _ = scheduler.install();
  const read = fsp.readFile(small);
  scheduler.advanceBy(100);
  await read;
  expect(scheduler.clock).toBe(100);
});

test.for(["a file", "gunzip"])(
  "%s that waits for a slow reader does not hold the clock",
  async (kind) => {
    const packed = zlib.gzipSync(Buffer.alloc(2_000_000));
    const [chunks, clock] = await timed(async () => {
      let count = 0;
      for await (const _ of kind === "gunzip"
        ? zlib.createGunzip().end(packed)
        : fs.createReadStream(large)) {
        count++;
        await sleep(100);
      }
      return count;
    });
    expect(chunks).toBeGreaterThan(10);
    expect(clock).toBe(100 * chunks);
  },
);

test("a file that Node streams natively is read to its end", async () => {
  const read = async () => {
    const handle = await fsp.open(small);
    const contents = await text(handle.readableWebStream({ type: "bytes" }));
    await handle.close();
    await sleep(1000);
    return contents;
  };
  expect(await raced(read)).toEqual(["hello", 1000]);
});

test("a loop of real work that only a timer ends lets the timer fire", async () => {
  const scheduler = new TestScheduler();
  await scheduler.run(async () => {
    const state = { done: false };
    setTimeout(() => (state.done = true), 50);
    while (!state.done) await fsp.stat(small);
  });
  expect(scheduler.clock).toBe(50);
  await expect(scheduler.run(() => Promise.reject(new Error("Later.")))).rejects.toThrow(
    /a file operation .* in a loop that had gone on for 2000 ms .* from 0 to 50. .* raise stallTimeout/,
  );
});

describe("a read that never ends", () => {
  const fifo = file("fifo");
  execFileSync("mkfifo", [fifo]);
  const release = () => fs.closeSync(fs.openSync(fifo, "w"));

  test("is named in the stall report, with its line", async () => {
    const run = new TestScheduler({ stallTimeout: 50 }).run(() =>
      Promise.race([fsp.readFile(fifo), sleep(5000)]),
    );
    const { message } = await run.catch((error) => error);
    release();
    expect(withoutPlaces(message)).toMatch(
      /^run\(\) stalled at 0: .*\n\nWaiting for:\n {2}- a file operation started at HERE\n\nUnable to run meanwhile:\n.*5000.*\n\nIf that is just slow, raise stallTimeout/,
    );
  });

  test("holds no other clock", async () => {
    const blocked = timed(() => fsp.readFile(fifo, "utf8"));
    expect(await timed(() => sleep(3_600_000, "slept"))).toEqual(["slept", 3_600_000]);
    await new Promise((resolve) => realTimeout(resolve));
    release();
    expect(await blocked).toEqual(["", 0]);
  });
});

test.for([
  [{ io: "yes" }, 'io must be true or false, but got "yes".'],
  [{ ioLinger: "1" }, 'ioLinger must be a number, 0 or more, but got "1".'],
  [{ ioTimeout: -1 }, "ioTimeout must be a number, 0 or more, but got -1."],
])("%o is refused", ([options, message]) => {
  expect(() => new TestScheduler(options)).toThrow(message);
});
