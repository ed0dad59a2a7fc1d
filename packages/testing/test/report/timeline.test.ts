import * as fc from "fast-check";
import { debounceTime, switchMap } from "rxjs";
import { expect, test } from "vitest";
import { formatTimeline, TestScheduler, timelineSvg } from "@tickwise/testing";
import { C, E, N, S } from "../support.js";

function search() {
  const scheduler = new TestScheduler();
  const keys = scheduler.createHotObservable(
    N(210, "r"),
    N(260, "rx"),
    N(500, "rxjs"),
    E(900, "gone"),
  );
  const api = scheduler.createColdObservable(N(150, 3), C(200));
  const get = scheduler.spy(() => api);
  const token = scheduler.createResolvedPromise(300, "token");
  const result = scheduler.startScheduler(() =>
    keys.pipe(
      debounceTime(100),
      switchMap((query) => get(query)),
    ),
  );
  return { keys, get, api, token, result, open: [S(400)], none: [] };
}

const dense = {
  events: [...Array.from({ length: 5000 }, (_, i) => N(1000 * (i / 5000) ** 2, i)), C(1200)],
  spans: Array.from({ length: 500 }, (_, i) => S(i, 100 + 2 * i)),
};

test("sources, subscriptions, spies, promises and output share one axis", () => {
  expect(`\n${formatTimeline(search())}`).toMatchInlineSnapshot(`
    "
            200      300     400      500     600      700     800      900
            +--------+-------+--------+-------+--------+-------+--------+
    keys     o   o                    o                                 x
             "r"@210                  "rxjs"@500                        "gone"@900
                 "rx"@260
            [===========================================================]
    get                   o                   o
                          ("rx")@360          ("rxjs")@600
    api                                o   |               o   |
                                       3@510               3@750
                                           complete@560        complete@800
                          [================]  [================]
    token            o
                     "token"@300
    result                             o                   o            x
                                       3@510               3@750        "gone"@900
    open                     [==========================================>
    none    (nothing)"
  `);
});

test("5,000 events become bars", () => {
  expect(`\n${formatTimeline(dense)}`).toMatchInlineSnapshot(`
    "
            0         200       400       600       800       1000      1200
            +---------+---------+---------+---------+---------+---------+
    events  █▆▅▄▃▃▃▃▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▂▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁         |
            5,000 events, up to 500 in 20 ms; complete@1200
    spans   ▁▁▂▂▃▃▄▄▄▅▅▅▅▆▆▆▆▇▇▇▇████████▇▇▇▇▆▆▆▆▅▅▅▅▄▄▄▄▃▃▃▂▂▂▂▁▁▁▁
            500 subscriptions, up to 305 in a column"
  `);
  expect(timelineSvg(dense).length).toBeLessThan(10_000);
  expect(timelineSvg(dense)).toContain("5,000 events, up to");
});

test("from and to choose a stretch, and equal events share a caption", () => {
  expect(
    `\n${formatTimeline(
      new Map([
        ["2", [5, 110, 110, 150, 900]],
        ["1", [120]],
      ]),
      { from: 100, to: 160 },
    )}`,
  ).toMatchInlineSnapshot(`
    "
       100       110       120       130       140       150       160
       +---------+---------+---------+---------+---------+---------+
    2            2                                       o
                 110 ×2                                  150
    1                      o
                           120"
  `);
});

test("the SVG has a mark for each event and a bar for each span", () => {
  const { keys, api } = search();
  const svg = timelineSvg({ keys, api });
  expect(svg.match(/<circle/g)).toHaveLength(5);
  expect(svg.match(/(?<=<title>)subscription[^<]*/g)).toEqual([
    "subscription from 200 to 900",
    "subscription from 360 to 560",
    "subscription from 600 to 800",
  ]);
});

test("labels and values stay text", () => {
  const hostile = '</text><script>"&\n\u0000';
  const lanes = { [hostile]: [N(1, hostile)] };
  expect(timelineSvg(lanes)).not.toContain("<script");
  expect(timelineSvg(lanes)).toContain(String.raw`&#60;/text&#62;&#60;script&#62;&#34;&#38;\u{a}`);
  expect(formatTimeline(lanes).split("\n")).toHaveLength(4);
});

test("any times give a drawing with no hole in it", () => {
  const time = fc.oneof(
    fc.nat(5),
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    fc.nat(9).map((n) => 1.7e12 + n / 7),
  );
  const property = fc.property(fc.array(time, { maxLength: 30, size: "max" }), (times) => {
    expect(formatTimeline({ times }) + timelineSvg({ times })).not.toMatch(
      /NaN|undefined|Infinity/,
    );
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test.for([
  [[N(1, 1)], {}, "lanes must be an object that maps labels"],
  [new TestScheduler().createObserver(), {}, "lanes must be an object that maps labels"],
  [{ a: 5 }, {}, 'lanes["a"] must be records, an observer, a test source or a spy, but got 5.'],
  [{ a: [NaN] }, {}, 'lanes["a"][0] must be a record, subscription, call or time, but got NaN.'],
  [{ a: [] }, { from: 5, to: 1 }, "to must be at least from (5), but got 1."],
])("bad input is refused (%#)", ([lanes, options, message]) => {
  expect(() => formatTimeline(lanes, options)).toThrow(message);
  expect(() => timelineSvg(lanes, options)).toThrow(message);
});

test("values that share a long beginning get labels that differ, across lanes too", () => {
  const action = (time, end) => N(time, { type: `[Users page and its API] Load users${end}` });
  const actions = [action(0, ""), action(300, " success")];
  const text = formatTimeline({ actions, result: [action(600, " failure"), action(900, "")] });
  expect(text.match(/….*?@\d+/g)).toEqual([
    '…users" }@0',
    '…users success" }@300',
    '…users failure" }@600',
    '…users" }@900',
  ]);
});
