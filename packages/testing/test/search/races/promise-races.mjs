// Programs that pass as written, but hold a race unless `mended`. They get what takes time from a
// `world`, so that bench/races.mjs can run the same ones under another scheduler.
import { deepEqual, equal, ok } from "node:assert/strict";

/** The world of a body that `explore` runs. */
export const worldOf = (scheduler) => ({
  service: (name, fn, options) =>
    scheduler.createService(fn, { latency: [10, 200], ...options }).named(name),
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  now: () => Date.now(),
});

const error = new Error("connection reset");
const ignore = () => {};

function createLock() {
  let last = Promise.resolve();
  return () =>
    new Promise((acquired) => {
      last = last.then(() => new Promise((release) => acquired(release)));
    });
}

const holding = (acquire, work) => acquire().then((release) => work().finally(release));

/** Starts each job `gap` ms after the one before, and waits for all. */
async function staggered(sleep, gap, jobs) {
  const started = [];
  for (const job of jobs) {
    if (started.length > 0) await sleep(gap);
    started.push(job());
    started.at(-1).catch(ignore);
  }
  return Promise.all(started);
}

export const races = {
  "a stale answer is shown last": {
    options: { timerLateness: 30 },
    async run({ sleep }, mended) {
      let [shown, latest] = [];
      const search = (query, ms) => async () => {
        latest = query;
        await sleep(ms);
        if (!mended || query === latest) shown = query;
      };
      await staggered(sleep, 20, [search("r", 50), search("rx", 40)]);
      equal(shown, "rx");
    },
  },
  "a lost update": {
    async run({ service, sleep }, mended) {
      let balance = 0;
      const read = service("read", () => balance);
      const write = service("write", (value) => (balance = value));
      const lock = createLock();
      const add = async () => write((await read()) + 1);
      const job = mended ? () => holding(lock, add) : add;
      await staggered(sleep, 100, [job, job]);
      equal(balance, 2);
    },
  },
  "a retry charges twice": {
    async run({ service }, mended) {
      const charges = new Set();
      const charge = service("charge", (key) => charges.add(key), { error });
      for (let attempt = 1; attempt <= 3; attempt++) {
        if (await charge(mended ? "order" : `order ${attempt}`).catch(ignore)) break;
      }
      ok(charges.size <= 1);
    },
  },
  "a retry after a timeout sends twice": {
    async run({ service, sleep }, mended) {
      const sent = new Set();
      const send = service("send", (key) => sent.add(key));
      const first = send("mail");
      if (!(await Promise.race([first, sleep(190)]))) await send(mended ? "mail" : "mail again");
      await first;
      equal(sent.size, 1);
    },
  },
  "a double submit": {
    async run({ service, sleep }, mended) {
      let [orders, disabled] = [0, false];
      const validate = service("validate", ignore);
      const order = service("order", () => orders++);
      async function click() {
        if (disabled) return;
        disabled = mended;
        await validate();
        disabled = true;
        await order();
      }
      await staggered(sleep, 150, [click, click]);
      equal(orders, 1);
    },
  },
  "a name is checked, and then taken twice": {
    async run({ service, sleep }, mended) {
      const users = [];
      const exists = service("exists", (name) => users.includes(name));
      const insert = service(
        "insert",
        (name) => (mended && users.includes(name)) || users.push(name),
      );
      const signUp = async () => (await exists("ada")) || insert("ada");
      await staggered(sleep, 350, [signUp, signUp]);
      deepEqual(users, ["ada"]);
    },
  },
  "a cache loads one key twice": {
    async run({ service, sleep }, mended) {
      let [loads, cached] = [0];
      const load = service("load", () => ++loads);
      const get = async () => (cached ??= mended ? load() : await load());
      await staggered(sleep, 120, [get, get, get]);
      equal(loads, 1);
    },
  },
  "an old read fills the cache after its invalidation": {
    async run({ service, sleep }, mended) {
      let [row, version, cached] = ["old", 0];
      const load = service("load", () => row);
      const save = service("save", (value) => (row = value));
      async function get() {
        const seen = version;
        const value = cached ?? (await load());
        if (!mended || seen === version) cached = value;
        return value;
      }
      async function update() {
        await save("new");
        version++;
        cached = undefined;
      }
      await staggered(sleep, 90, [get, update]);
      equal(await get(), "new");
    },
  },
  "a refresh token is used twice": {
    async run({ service, sleep }, mended) {
      let [valid, token, refreshing] = [1, 0];
      const api = service("api", (given) => given === valid);
      const spent = [];
      const refresh = service("refresh", (old) => spent.push(old) && valid);
      async function request() {
        const used = token;
        if (await api(used)) return;
        token = await (mended ? (refreshing ??= refresh(used)) : refresh(used));
        ok(await api(token));
      }
      await staggered(sleep, 300, [request, request]);
      deepEqual(spent, [0]);
    },
  },
  "a lock expires under its holder": {
    async run({ service, sleep, now }, mended) {
      let [fence, expires, highest] = [0, -Infinity, 0];
      const writes = [];
      const acquire = service("acquire", () => {
        if (now() < expires) return 0;
        expires = now() + 300;
        return ++fence;
      });
      const write = service("write", (token) => {
        if (!mended || token > highest) writes.push((highest = token));
      });
      async function job() {
        const token = await acquire();
        if (token) await write(token);
      }
      await staggered(sleep, 310, [job, job]);
      deepEqual(
        writes,
        writes.toSorted((a, b) => a - b),
      );
    },
  },
  "an answer just after its timeout, on the same instant, counts too": {
    async run({ service, sleep, now }, mended) {
      const outcomes = [];
      const deadline = now() + 3000;
      const answer = service("ask", ignore, { latency: [10, 5000] })().then(() => {
        if (mended ? outcomes.length === 0 : now() <= deadline) outcomes.push("answer");
      });
      const timeout = sleep(3000).then(() => outcomes.length === 0 && outcomes.push("timeout"));
      await Promise.all([answer, timeout]);
      equal(outcomes.length, 1);
    },
  },
  "an answer just before its timeout, on the same instant, is lost": {
    async run({ service, sleep, now }, mended) {
      let [answered, outcome] = [false];
      const deadline = now() + 3000;
      const timeout = sleep(3000).then(() => answered || (outcome = "timeout"));
      await service("ask", ignore, { latency: [10, 5000] })();
      answered = true;
      if (mended || now() < deadline) outcome ??= "answer";
      await timeout;
      ok(outcome);
    },
  },
  "a cancelled view is drawn": {
    async run({ service, sleep }, mended) {
      const controller = new AbortController();
      const { signal } = controller;
      const [user, posts] = [service("user", ignore), service("posts", ignore)];
      let drawnAfterAbort = false;
      async function show() {
        await user();
        if (signal.aborted) return;
        await posts();
        if (!mended || !signal.aborted) drawnAfterAbort = signal.aborted;
      }
      await staggered(sleep, 330, [show, async () => controller.abort()]);
      equal(drawnAfterAbort, false);
    },
  },
  "two locks are taken in opposite orders": {
    async run({ service, sleep }, mended) {
      const [a, b] = [createLock(), createLock()];
      const audit = service("audit", ignore);
      let transfers = 0;
      const transfer = (first, second) => () =>
        holding(first, () => audit().then(() => holding(second, async () => transfers++)));
      await staggered(sleep, 100, [transfer(a, b), mended ? transfer(a, b) : transfer(b, a)]);
      equal(transfers, 2);
    },
  },
  "a failure keeps a lock": {
    async run({ service }, mended) {
      const acquire = createLock();
      const save = service("save", ignore, { error });
      async function job() {
        const release = await acquire();
        await (mended ? save().finally(release) : save().then(release));
      }
      equal((await Promise.allSettled([job(), job()])).length, 2);
    },
  },
  "an older draft is saved last": {
    async run({ service, sleep }, mended) {
      let stored = 0;
      const save = service("save", (draft) => (stored = mended ? Math.max(stored, draft) : draft));
      await staggered(
        sleep,
        150,
        [1, 2, 3, 4].map((draft) => () => save(draft)),
      );
      equal(stored, 4);
    },
  },
  "a change falls between a snapshot and the subscription": {
    async run({ service, sleep }, mended) {
      let [price, shown, listening] = [1, 0, mended];
      const snapshot = service("snapshot", () => price);
      async function open() {
        const first = await snapshot();
        shown = Math.max(shown, first);
        listening = true;
      }
      async function change() {
        price = 2;
        if (listening) shown = price;
      }
      await staggered(sleep, 170, [open, change]);
      equal(shown, 2);
    },
  },
  "a flush drops what was added meanwhile": {
    async run({ service, sleep }, mended) {
      const [buffer, received] = [["a"], []];
      const upload = service("upload", (lines) => received.push(...lines));
      async function flush() {
        const lines = [...buffer];
        await upload(lines);
        buffer.splice(0, mended ? lines.length : Infinity);
      }
      await staggered(sleep, 180, [flush, async () => buffer.push("b")]);
      await flush();
      deepEqual(received, ["a", "b"]);
    },
  },
  "one poll of thirty overlaps the next": {
    async run({ service, sleep }, mended) {
      let [cursor, busy] = [0, false];
      const seen = [];
      const page = service("page", (from) => from);
      async function poll() {
        if (busy) return;
        busy = mended;
        seen.push(await page(cursor));
        cursor++;
        busy = false;
      }
      await staggered(sleep, 195, Array(30).fill(poll));
      equal(new Set(seen).size, seen.length);
    },
  },
  "jitter lets a later message overtake": {
    async run({ sleep }, mended) {
      const [delivered, lock] = [[], createLock()];
      const deliver = (id) => sleep(Math.random() * 100).then(() => delivered.push(id));
      const send = (id) => () => (mended ? holding(lock, () => deliver(id)) : deliver(id));
      await staggered(sleep, 60, [send(1), send(2)]);
      deepEqual(delivered, [1, 2]);
    },
  },
  "a rollback undoes a later success": {
    async run({ service, sleep }, mended) {
      let [shown, latest] = [0, 0];
      const save = service("save", ignore, { error });
      const results = [];
      const edit = (value) => async () => {
        const before = shown;
        shown = latest = value;
        results[value] = await save(value).then(() => true, ignore);
        if (!results[value] && (!mended || latest === value)) shown = before;
      };
      await staggered(sleep, 160, [edit(1), edit(2)]);
      if (results[2]) equal(shown, 2);
    },
  },
};
