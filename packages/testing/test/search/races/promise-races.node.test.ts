import { describe, expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";
import { explore } from "@tickwise/testing/verify";
import { seeds, underEach } from "../seeds.js";
import { races, worldOf } from "./promise-races.mjs";
import { failure } from "./support.js";

/** Recording lines is most of what a run costs. */
const scheduler = { maxOrigins: 0 };

describe.for(Object.keys(races))("%s", (name) => {
  const { run, options } = races[name];
  const body = (mended) => (each) => run(worldOf(each), mended);

  test("passes as written, is found under 20 seeds of 20, and its replay repeats it", async () => {
    await explore(body(false), { replay: "v1:as-written" });
    const errors = await underEach(seeds, (seed) =>
      failure(body(false), { ...options, seed, scheduler }),
    );
    expect(Math.max(...errors.map(({ replay }) => replay.split(",").length))).toBeLessThan(4);
    const [{ replay, message }] = errors;
    const repeated = await failure(body(false), { replay, scheduler });
    expect(message).toContain(repeated.message);
  });

  test("never fails once it is mended", async () => {
    await new TestScheduler().run(body(true));
    await underEach(seeds.slice(0, 2), (seed) =>
      expect(explore(body(true), { ...options, seed, scheduler })).resolves.toBeUndefined(),
    );
  });
});

test.for([
  ["a stale answer is shown last", "v1:t50.1+11"],
  ["a lost update", "v1:s1.1+91"],
  ["a retry charges twice", "v1:s1.1:fails-after"],
  ["an old read fills the cache after its invalidation", "v1:s1.1+91,s1.1:early+1"],
  ["an answer just before its timeout, on the same instant, is lost", "v1:s1.1+2990,s1.1:first"],
])("%s shrinks to %s under any seed", async ([name, replay]) => {
  const { run, options } = races[name];
  const body = (each) => run(worldOf(each), false);
  const errors = await underEach(seeds.slice(0, 5), (seed) =>
    failure(body, { ...options, seed, scheduler }),
  );
  expect(errors.map((error) => error.replay)).toEqual(errors.map(() => replay));
});
