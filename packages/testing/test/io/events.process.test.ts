import { describe, expect, test } from "vitest";
import { sleep } from "../support.js";
import { DOCUMENTED, UNPROVOKED } from "./events/documented.js";
import { FILE_ROWS } from "./events/files.js";
import { HTTP_ROWS } from "./events/http.js";
import { HTTP2_ROWS } from "./events/http2.js";
import { PROCESS_ROWS } from "./events/processes.js";
import { here, pairsOf } from "./events/rows.js";
import { SOCKET_ROWS } from "./events/sockets.js";
import { patient } from "./support.js";

const ROWS = [...SOCKET_ROWS, ...HTTP_ROWS, ...HTTP2_ROWS, ...FILE_ROWS, ...PROCESS_ROWS];

/** Plays a row until each of its events has come. Returns those whose handler saw another time. */
async function play({ events, provoke }, scheduler, peer) {
  const [awaited, offClock, cleanUps] = [new Set(pairsOf(events)), new Set(), []];
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const watch = (kind, emitter) => {
    for (const event of events[kind].split(" ")) {
      emitter.on(event, () => {
        if (Date.now() !== scheduler.clock) offClock.add(`${kind}: ${event}`);
        awaited.delete(`${kind}: ${event}`);
        if (awaited.size === 0) finish();
      });
    }
    return emitter;
  };
  await provoke({ watch, peer, after: (cleanUp) => cleanUps.push(cleanUp) });
  await finished;
  const result = [...offClock];
  await Promise.all(cleanUps.map((cleanUp) => cleanUp()));
  return result;
}

/** A promise of a list, which settles once `add` has been called twice. */
function twoOf() {
  const items = [];
  let resolve;
  const both = new Promise((settle) => (resolve = settle));
  return (item) => (items.push(item) === 2 && resolve(items), both);
}

test("every documented event has a row, or a reason why it has none", () => {
  const provoked = new Set(ROWS.flatMap(({ events }) => pairsOf(events)));
  expect([...provoked, ...Object.keys(UNPROVOKED)].toSorted()).toEqual(
    [...new Set(pairsOf(DOCUMENTED))].toSorted(),
  );
});

describe.for(ROWS.map((row) => [row.name, row] as const))("%s", ([, row]) => {
  test("on the clock, when the other party is in the same run", async () => {
    const scheduler = patient();
    expect(await scheduler.run(() => play(row, scheduler, here()))).toEqual([]);
  });

  // The clock is held from here on, or it would jump to a server's timeouts before the other party acts.
  test("on the clock, when the other party is on real time", async () => {
    const [scheduler, outside] = [patient(), here()];
    expect(await scheduler.run(() => scheduler.hold(play(row, scheduler, outside)))).toEqual([]);
  });

  test("on each one's clock, when two runs are each other's other party", async () => {
    const [started, played] = [twoOf(), twoOf()];
    const runs = [0, 1e9].map((start) => {
      const scheduler = patient();
      return scheduler.run(async () => {
        await sleep(start);
        const own = here();
        const other = (await started(own)).find((each) => each !== own);
        return played(await scheduler.hold(play(row, scheduler, other)));
      });
    });
    expect((await Promise.all(runs))[0]).toEqual([[], []]);
  });
});
