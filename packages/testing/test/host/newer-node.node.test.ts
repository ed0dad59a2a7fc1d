// Each test runs on the versions of Node that have its API.
import crypto from "node:crypto";
import { glob } from "node:fs/promises";
import util from "node:util";
import zlib from "node:zlib";
import { describe, expect, test } from "vitest";
import { atRealPace, TestScheduler } from "@tickwise/testing";
import { sleep } from "../support.js";

const run = (body, options?) => new TestScheduler(options).run(body);

describe.runIf(util.throttle)("util.throttle", () => {
  const thrice = (throttled) => Promise.all([throttled(), throttled(), throttled()]);
  const madeBefore = util.throttle?.(() => {}, 1, 200);

  test("is refused on virtual time, whenever its function was made", async () => {
    const refusal = /util\.throttle cannot run on virtual time.*atRealPace/;
    await expect(run(() => thrice(util.throttle(Date.now, 1, 200)))).rejects.toThrow(refusal);
    await expect(run(() => thrice(madeBefore))).rejects.toThrow(refusal);
  });

  test("works at real pace", async () => {
    const calls = () => thrice(util.throttle(() => "called", 1, 5));
    expect(await run(() => atRealPace(calls))).toEqual(["called", "called", "called"]);
  });
});

test.runIf(util.debounce)("util.debounce follows the clock", async () => {
  const calledAt = await run(async () => {
    const debounced = util.debounce(() => Date.now(), 60_000);
    void debounced();
    await sleep(1000);
    return debounced();
  });
  expect(calledAt).toBe(61_000);
});

test.runIf(crypto.randomUUIDv7)("a UUIDv7 has the clock's time", async () => {
  const uuid = await run(() => crypto.randomUUIDv7(), { start: 0x0123456789ab });
  expect(uuid).toMatch(/^01234567-89ab-7[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/);
});

const argon2 = { message: "a", nonce: "12345678", parallelism: 1, tagLength: 16, memory: 65_536 };
const { locks } = globalThis.navigator ?? {};
const WORK = [
  ["zstd", zlib.zstdCompress, () => util.promisify(zlib.zstdCompress)(Buffer.alloc(1e7))],
  [
    "argon2",
    crypto.argon2,
    () => util.promisify(crypto.argon2)("argon2id", { ...argon2, passes: 3 }),
  ],
  ["fs.glob", glob, () => Array.fromAsync(glob("*.json"))],
  ["a Web Lock", locks, () => locks.request("name", () => {})],
];
for (const [name, api, work] of WORK) {
  test.runIf(api)(`the clock waits for ${name}`, async () => {
    expect(await run(() => Promise.race([work(), sleep(1)]).then(() => Date.now()))).toBe(0);
  });
}
