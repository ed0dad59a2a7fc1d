import { expect } from "vitest";
import { test } from "@tickwise/testing/vitest";
import { TitleStore } from "./store.js";

/** A server that answers after 200 ms, and refuses an empty title. */
const save = (title) =>
  new Promise((resolve, reject) => setTimeout(title === "" ? reject : resolve, 200));

test("a new title shows at once, and stays when it is saved", async ({ scheduler }) => {
  const store = new TitleStore("Draft", save);

  await scheduler.read(store.state, async (states) => {
    expect(await states.next()).toEqual({ title: "Draft", saving: false });
    store.rename("Plan");
    expect(await states.next()).toEqual({ title: "Plan", saving: true });
    expect(scheduler.clock).toBe(0);
    expect(await states.next()).toEqual({ title: "Plan", saving: false });
    expect(scheduler.clock).toBe(200);
  });
});

test("a refused title is rolled back to the last saved one, with a notice", async ({
  scheduler,
}) => {
  const store = new TitleStore("Draft", save);

  await scheduler.read(store.state, (states) =>
    scheduler.read(store.notices, async (notices) => {
      store.rename("Plan");
      store.rename("");
      await states.skip(2);
      expect(await states.next()).toEqual({ title: "", saving: true });

      await states.silence(399);
      expect(await notices.next()).toBe('Could not save "".');
      expect(await states.next()).toEqual({ title: "Plan", saving: false });
    }),
  );
});

test("a save with no answer is rolled back after five seconds", async ({ scheduler }) => {
  const store = new TitleStore("Draft", () => new Promise(() => {}));
  store.rename("Plan");

  await scheduler.read(store.state, async (states) => {
    expect(await states.next()).toEqual({ title: "Plan", saving: true });
    expect(await states.next()).toEqual({ title: "Draft", saving: false });
    expect(scheduler.clock).toBe(5000);
  });
});
