// What is most likely a job on another thread, but may never call back.
import { AsyncResource } from "node:async_hooks";
import { channel } from "node:diagnostics_channel";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { imitate } from "../../imitation/globals.js";
import { resource } from "../../imitation/handles.js";
import { real, useEventLoop } from "../../imitation/real-time.js";
import { connect, imitateSockets } from "../../imitation/sockets.js";
import { after, job, paceBeside, raceOf, sleepBeside } from "./support.js";

useEventLoop();

/** Another thread computes for `ms`, but not while `paused`. */
let machine;
beforeEach(() => {
  const start = real.now;
  machine = { ms: 0, paused: 0 };
  const used = () => Math.min(real.now - start - machine.paused, machine.ms);
  imitate(process, "cpuUsage", () => ({ user: 1000 * used(), system: 0 }));
  imitate(process, "_kill", () => 0);
  imitateSockets();
});

describe("a native addon's work", () => {
  const hash = (ms) => job(ms, "bcrypt:Hash");

  test("is waited for until it calls back", async () => {
    expect(await sleepBeside(() => hash(500))).toMatchObject({
      pace: "waits until 500",
      notes: [],
    });
  });

  test("is waited for as long as another thread computes, and is no stall", async () => {
    machine.ms = Infinity;
    expect(await paceBeside(() => hash(20_000))).toBe("waits until 20000");
  });

  test.for([
    [0, {}, 1000, 1000],
    [2500, {}, 3500, 1000],
    [0, { ioLinger: 300 }, 3000, 3000],
  ])("that computes for %d ms with %j is given up at %d", async ([ms, options, end, waited]) => {
    machine.ms = ms;
    const { pace, notes } = await sleepBeside(() => resource("addon:Listener"), options);
    expect(pace).toBe(`waits until ${end}`);
    expect(notes).toEqual([
      "a native addon's work (addon:Listener) started at HERE, which showed no sign of work for " +
        `${waited} ms of real time, so the clock went on from 0 to 3600000 without it. If it is just ` +
        "slow, wrap it in scheduler.hold(promise), or raise ioLinger.",
    ]);
  });

  test("beats its timeout if the process is paused", async () => {
    machine.ms = Infinity;
    after(510, () => (real.pause(3000), (machine.paused = 3000)));
    expect(await raceOf(() => hash(5000), 100)).toMatchObject({ result: "done", clock: 0 });
  });

  test("is given up at last beside a thread that computes for good", async () => {
    machine.ms = Infinity;
    expect(await paceBeside(() => resource("addon:Listener"))).toBe("waits until 60000");
  });

  test("is not confused with a library's AsyncResource", async () => {
    expect(await paceBeside(() => new AsyncResource("pool:Task"))).toBe("moves");
  });
});

describe("a signal", () => {
  function handle(name) {
    const handler = () => {};
    process.on(name, handler);
    onTestFinished(() => void process.off(name, handler));
  }

  test("that the process sends itself is waited for until its handler runs", async () => {
    handle("SIGUSR2");
    const pace = await paceBeside(() => {
      process.kill(process.pid, "SIGUSR2");
      after(300, () => process.emit("SIGUSR2"));
    });
    expect([pace, process.listenerCount("SIGUSR2")]).toEqual(["waits until 300", 1]);
  });

  test("that never comes is given up, with a note", async () => {
    handle("SIGUSR2");
    onTestFinished(() => void process.emit("SIGUSR2"));
    const { pace, notes } = await sleepBeside(() => process.kill(process.pid, "SIGUSR2"));
    expect(pace).toBe("waits until 1000");
    expect(notes).toEqual([expect.stringMatching(/^the signal SIGUSR2 .*no sign of work/)]);
  });

  test.for([
    ["with no handler", process.pid, "SIGWINCH"],
    ["that only asks whether the process exists", process.pid, 0],
    ["to another process, whose number no real one has", 2 ** 30, "SIGUSR2"],
  ])("%s is not waited for", async ([, pid, signal]) => {
    handle("SIGUSR2");
    expect(await paceBeside(() => process.kill(pid, signal))).toBe("moves");
  });
});

describe("a connection of fetch, whose parser may still be compiling,", () => {
  function connectForFetch() {
    channel("undici:client:beforeConnect").publish({});
    return connect();
  }
  /** So that the server, which never speaks, gets no real pace. */
  const options = { ioTimeout: 0 };

  test.for([
    ["fetch begins to use it", (socket) => channel("undici:client:connected").publish({ socket })],
    ["it is closed", (socket) => socket.destroy()],
  ])("is waited for until %s", async ([, end]) => {
    machine.ms = Infinity;
    const pace = await paceBeside(() => {
      const socket = connectForFetch();
      after(3000, () => end(socket));
    }, options);
    expect(pace).toBe("waits until 3000");
  });

  test("is given up if nothing computes", async () => {
    const { pace, notes } = await sleepBeside(connectForFetch, options);
    expect(pace).toBe("waits until 1000");
    expect(notes).toContainEqual(expect.stringMatching(/^the HTTP parser of fetch/));
  });

  test("is not waited for on that account during its TLS handshake", async () => {
    expect(await paceBeside(() => (connectForFetch().secureConnecting = true), options)).toBe(
      "moves",
    );
  });
});
