// When a pass that rests on a guess of the clock's gets a warning. guesses.process.test.ts has real servers.
import { NEVER } from "rxjs";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { assertRate, TestScheduler } from "@tickwise/testing";
import { spawn } from "../imitation/children.js";
import { useEventLoop } from "../imitation/real-time.js";
import { connect, imitateSockets, pair, serve } from "../imitation/sockets.js";
import { after, HOUR, outcomeOf, settled } from "../io/rules/support.js";
import { beStrict, failureOf, sleep, warningOf } from "../support.js";

useEventLoop();
beforeEach(imitateSockets);

function ask(socket) {
  socket.send();
  return new Promise((resolve) => after(1, () => resolve(socket.receive())));
}

describe("after a run that asked a server at 0 and at one hour", () => {
  async function run(options) {
    const body = async () => {
      const socket = connect();
      await ask(socket);
      await sleep(HOUR);
      await ask(socket);
    };
    await settled(new TestScheduler({ start: 10 * HOUR, ...options }).run(body));
  }
  const warningAbout = (times) => warningOf(() => assertRate(times, { limit: 2, per: 100 }));

  test.for([
    [[0], true],
    [[2 * HOUR, HOUR - 1], true],
    [[HOUR, 2 * HOUR], false],
    [[10 * HOUR, 2 * HOUR], true],
    [[11 * HOUR - 1], true],
    [[11 * HOUR], false],
  ])("a passing check of the times %j gets a warning: %s", async ([times, isWarned]) => {
    await run();
    expect(warningAbout(times) !== undefined).toBe(isWarned);
  });

  test("the warning names the jump, and how to state the intent", async () => {
    await run();
    expect(warningAbout([0])).toMatch(
      /^This check passed.*\n\nThe clock stopped waiting for:\n.*so the clock jumped from 0 to 3600000 while hardly any time passed there.*atRealPace\.\n\nIf that process.*an ioLinger.*\n\nThe check is at HERE$/,
    );
  });

  test("a check that fails ends with the note", async () => {
    await run();
    expect(failureOf(() => assertRate([0, 1], { limit: 1, per: 100 }))).toContain("clock jumped");
  });

  test("there is no warning with a stated ioLinger, or once another scheduler is made", async () => {
    await run({ ioLinger: 100 });
    expect(warningAbout([0])).toBeUndefined();
    await run();
    new TestScheduler();
    expect(warningAbout([0])).toBeUndefined();
  });
});

test("an earlier guess does not hide a jump among the times", async () => {
  const body = async () => {
    const [early, socket] = [connect({ toPort: 81 }), connect()];
    early.send();
    await sleep(HOUR).then(() => early.destroy());
    await ask(socket).then(() => sleep(HOUR));
    await ask(socket);
  };
  await settled(new TestScheduler().run(body));
  expect(warningOf(() => assertRate([HOUR], { limit: 1, per: 100 }))).toContain("clock jumped");
});

test("a guess that was no jump gives a check of rates no warning", async () => {
  await settled(new TestScheduler().run(() => (connect().send(), sleep(HOUR))));
  expect(warningOf(() => assertRate([0], { limit: 1, per: 100 }))).toBeUndefined();
});

describe("a silence", () => {
  async function warningAfter(situation, options?) {
    onTestFinished(beStrict());
    const body = async (reader) => {
      await situation();
      await reader.silence(HOUR);
    };
    return (await outcomeOf((scheduler) => scheduler.read(NEVER, body), options)).failure;
  }
  function leaveOutputOpen() {
    const child = spawn();
    child.stdio[1]._handle = { reading: true };
    child.exit();
  }

  describe.for([
    ["a question with no answer", "ioTimeout", () => connect().send()],
    ["a child whose output stays open", "ioTimeout", leaveOutputOpen],
    ["an answer that may go on", "ioLinger", () => connect().receive()],
    ["bytes that do not arrive", "ioLinger", () => pair(serve())[0].send()],
  ])("beside %s", ([, option, situation]) => {
    test(`gets a warning that names ${option}`, async () => {
      expect(await warningAfter(situation)).toMatch(
        new RegExp(`^This silence held.*stopped waiting for.*scheduler an ${option} that`, "s"),
      );
    });

    test("gets none if that is stated", async () => {
      expect(await warningAfter(situation, { [option]: 100 })).toBeUndefined();
    });
  });

  test("gets none for a guess that ended as it began", async () => {
    const before = async () => {
      const socket = connect();
      await ask(socket).then(() => sleep(HOUR));
      await ask(socket).then(() => socket.destroy());
    };
    expect(await warningAfter(before)).toBeUndefined();
  });

  test("gets none for a jump between questions that were answered", async () => {
    const poll = () => {
      const socket = connect();
      for (const ms of [1, HOUR / 2]) setTimeout(() => void ask(socket), ms);
    };
    expect(await warningAfter(poll, { ioLinger: 100, ioTimeout: 100 })).toBeUndefined();
  });
});
