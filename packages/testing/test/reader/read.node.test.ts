import { spawn } from "node:child_process";
import { EventEmitter, on } from "node:events";
import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { PassThrough, Readable } from "node:stream";
import timers from "node:timers/promises";
import { defer, ignoreElements, interval, merge, mergeMap, NEVER, Subject, timer } from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { test as fixtureTest, useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../support.js";

const file = new URL(import.meta.url);
const patient = { stallTimeout: 60_000 };
const readsAFile = (ms) => interval(ms).pipe(mergeMap(() => readFile(file, "utf8")));

async function conversation(scheduler) {
  await scheduler.read(readsAFile(100), async (reader) => {
    await reader.silence(99);
    expect(await reader.next()).toContain("function conversation");
    await readFile(file);
    expect(scheduler.clock).toBe(100);
    await reader.skip();
  });
  expect(scheduler.clock).toBe(200);
}

test("real I/O in the source and in the body costs no time", () =>
  conversation(new TestScheduler(patient)));

fixtureTest("in the fixture too", ({ scheduler }) => conversation(scheduler));

describe("under useVirtualTime", () => {
  const time = useVirtualTime(patient);
  test("too", () => conversation(time.scheduler));
  test.concurrent.for([1, 2])("and in concurrent test %i", () => conversation(time.scheduler));
});

test("I/O that starts at the last instant breaks a silence, and is left unread", async () => {
  await expect(
    new TestScheduler(patient).read(readsAFile(100), ({ silence }) => silence(100)),
  ).rejects.toThrow(/^Expected silence from 0 to 100, but got the value .* at 100/);
  await expect(
    new TestScheduler(patient).read(
      defer(() => readFile(file)),
      () => {},
    ),
  ).rejects.toThrow("1 record unread");
});

test("held I/O at the last instant breaks a silence", async () => {
  const scheduler = new TestScheduler({ ...patient, io: false });
  const source = timer(100).pipe(mergeMap(() => scheduler.hold(readFile(file))));
  await expect(scheduler.read(source, ({ silence }) => silence(100))).rejects.toThrow(
    "Expected silence",
  );
});

test("a file stream is read at 0, beside a heartbeat", async () => {
  const scheduler = new TestScheduler(patient);
  const source = createReadStream(file, { end: 11, highWaterMark: 6, encoding: "utf8" });
  await scheduler.read(source, async ({ next, completion }) => {
    setInterval(() => {}, 1);
    expect([await next(), await next()]).toEqual(["import", " { spa"]);
    await completion();
  });
  expect(scheduler.clock).toBe(0);
});

test("a Node stream that sleeps is on virtual time, and the caller is on real time afterwards", async () => {
  const stream = new Readable({
    objectMode: true,
    read: () => sleep(1000).then(() => stream.push(Date.now())),
  });
  expect(
    await new TestScheduler().read(stream, async ({ next }) => [await next(), await next()]),
  ).toEqual([1000, 2000]);
  expect(Date.now()).toBeGreaterThan(1e12);
});

test("a Node stream and an iterator of events are closed at the end", async () => {
  const [stream, emitter, scheduler] = [
    new PassThrough({ objectMode: true }),
    new EventEmitter(),
    new TestScheduler(),
  ];
  expect(
    await scheduler.read(stream, ({ next }) => (setTimeout(() => stream.write("a"), 5), next())),
  ).toBe("a");
  expect(
    await scheduler.read(on(emitter, "x"), ({ next }) => (emitter.emit("x", 1), next())),
  ).toEqual([1]);
  expect([stream.destroyed, emitter.listenerCount("x")]).toEqual([true, 0]);
});

test("a crash in a Node stream's destroy fails the read", async () => {
  const stream = new Readable({ read() {}, destroy: () => JSON.parse("null").close() });
  await expect(new TestScheduler().read(stream, () => {})).rejects.toThrow("reading 'close'");
});

test("an interval of timers/promises takes the clock of its first pull", async () => {
  // A stand-in that is called with no clock installed, as those of the setup entry are.
  const every = await new TestScheduler().run(() => timers.setInterval);
  await expect(
    new TestScheduler().read(every(100, "tick"), ({ silence }) => silence(60_000)),
  ).rejects.toThrow('but got the value "tick" at 100.');

  const real = every(1, "real");
  expect([await real.next(), await real.return()]).toMatchObject([
    { value: "real" },
    { done: true },
  ]);
});

test("a child process that stays open is read, and does not keep the read from ending", async () => {
  const scheduler = new TestScheduler({ ioTimeout: 600_000 });
  const lines = new Subject();
  await scheduler.read(lines, async ({ next, silence }) => {
    const child = spawn(process.execPath, ["-e", "process.stdin.pipe(process.stdout)"]);
    onTestFinished(() => void child.kill());
    child.stdout.on("data", (data) => lines.next(String(data)));
    child.stdin.write("echo");
    expect([await next(), scheduler.clock]).toEqual(["echo", 0]);
    await silence(2);
  });
  expect(scheduler.clock).toBe(2);
});

test("expect.poll in the body counts on the clock", async () => {
  const scheduler = new TestScheduler();
  await scheduler.read(NEVER, () =>
    expect.poll(() => Date.now(), { interval: 5000, timeout: 60_000 }).toBe(10_000),
  );
});

// Here because a turn of the loop is much slower in a browser.
describe("an endless heartbeat", () => {
  const heartbeat = (ms) => interval(ms).pipe(ignoreElements());

  test("does not end the wait for a timer that is queued far ahead", async () => {
    const source = merge(heartbeat(1), timer(100_100));
    expect(await new TestScheduler().read(source, ({ next }) => next())).toBe(0);
  });

  test("ends the wait for a value that cannot come, also in an outer read", async () => {
    const scheduler = new TestScheduler();
    const read = scheduler.read(NEVER, ({ next }) => scheduler.read(heartbeat(10), () => next()));
    await expect(read).rejects.toThrow(
      /^Expected a value, but nothing came from 0 to 1000000\.\n\nThe clock moved 100,000 times, .*\n  - a setInterval .* every 10 ms/,
    );
    expect(scheduler.pending()).toEqual([]);
  });
});
