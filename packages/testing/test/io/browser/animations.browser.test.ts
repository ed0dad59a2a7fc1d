import { describe, expect, test } from "vitest";
import { page } from "vitest/browser";
import { TestScheduler } from "@tickwise/testing";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../../support.js";
import { patient, raced } from "../support.js";
import { nextEvent, realSleep, show } from "./support.js";

const FADE = { opacity: [0, 1] };
const KEYFRAMES = "<style>@keyframes fade { from { opacity: 0 } }</style>";
const EVENTS = ["run", "start", "end", "cancel"]
  .map((name) => `transition${name}`)
  .concat(["start", "iteration", "end", "cancel"].map((name) => `animation${name}`));
const opacityOf = (element) => Number(getComputedStyle(element).opacity);

/** Runs `body` under a timeout. On a slow machine too, no frame is given up. */
const run = (body) => raced(body, 1e8, { ioLinger: 10_000 });

function logEvents(element) {
  const log = [];
  for (const type of EVENTS)
    element.addEventListener(type, () => log.push(`${type} ${performance.now()}`));
  return log;
}

/** Starts a transition of the opacity from 1 to 0. */
function fadeOut(element, transition) {
  element.style.transition = `opacity linear ${transition}`;
  opacityOf(element);
  element.style.opacity = "0";
  return element;
}

describe("a Web Animation", () => {
  test("of 1000 finishes at 1000 under a timeout of 5000", async () => {
    const work = async () => (await show("<p>Text</p>").animate(FADE, 1000).finished).playState;
    expect(await raced(work, 5000)).toEqual(["finished", 1000]);
  });

  test("sends its finish event once, at its end", async () => {
    const finishes = [];
    await run(async () => {
      const animation = show("<p>Text</p>").animate(FADE, {
        duration: 1e6,
        delay: 500,
        iterations: 2,
      });
      animation.onfinish = () => finishes.push(performance.now());
      await sleep(5e6);
    });
    await realSleep(50);
    expect(finishes).toEqual([2_000_500]);
  });

  test("shows the state of the clock's time, however much real time passes", async () => {
    await run(async () => {
      const element = show("<p>Text</p>");
      const animation = element.animate(FADE, 40);
      await sleep(10);
      await page.screenshot({ save: false });
      expect(opacityOf(element)).toBeCloseTo(0.25, 4);
      const { currentTime, playbackRate, playState, startTime } = animation;
      expect([currentTime, playbackRate, playState, startTime]).toEqual([10, 1, "running", 0]);
      expect(document.timeline.currentTime).toBe(10);
    });
  });

  test.for([
    ["a new rate", (animation) => (animation.playbackRate = 2), 700],
    ["updatePlaybackRate", (animation) => animation.updatePlaybackRate(0.5), 1600],
    ["reverse", (animation) => animation.reverse(), 800],
    ["a seek", (animation) => (animation.currentTime = 900), 500],
    [
      "a new start time",
      (animation) => (animation.startTime = document.timeline.currentTime),
      1400,
    ],
    ["finish", (animation) => animation.finish(), 400],
    ["a longer duration", (animation) => animation.effect.updateTiming({ duration: 3000 }), 3000],
    ["a shorter duration", (animation) => animation.effect.updateTiming({ duration: 600 }), 600],
    ["a pause", (animation) => (animation.pause(), setTimeout(() => animation.play(), 5000)), 6000],
  ])("ends on time after %s at 400", async ([, change, end]) => {
    const work = async () => {
      const animation = show("<p>Text</p>").animate(FADE, 1000);
      await sleep(400);
      const finish = nextEvent(animation, "finish");
      change(animation);
      return (await finish).type;
    };
    expect(await run(work)).toEqual(["finish", end]);
  });

  test("can be played again, backwards too, and cancelled", async () => {
    const work = async () => {
      const animation = new Animation(new KeyframeEffect(show("<p>Text</p>"), FADE, 1000));
      for (const method of ["play", "play", "reverse"]) {
        animation[method]();
        await animation.finished;
      }
      animation.play();
      setTimeout(() => animation.cancel(), 10);
      await nextEvent(animation, "cancel");
      return animation.playbackRate;
    };
    expect(await run(work)).toEqual([-1, 3010]);
  });

  test("goes on in real time, from where it was, when the run ends", async () => {
    const [{ animation }] = await run(async () => {
      const started = { animation: show("<p>Text</p>").animate(FADE, 1e6) };
      return sleep(1e6 - 50, started);
    });
    expect(animation.playbackRate).toBe(1);
    expect((await animation.finished).currentTime).toBe(1e6);
  });
});

describe("CSS", () => {
  test("a transition sends each event at its time", async () => {
    const [log] = await run(async () => {
      const events = logEvents(fadeOut(show("<p>Text</p>"), "200s 100s"));
      return sleep(1e6, events);
    });
    expect(log).toEqual(["transitionrun 0", "transitionstart 100000", "transitionend 300000"]);
  });

  // Often, since the compositor is only now and then late to start one.
  test("an animation sends each event at its time", { repeats: 40 }, async () => {
    const [log] = await run(async () => {
      await sleep(5);
      return sleep(
        1e6,
        logEvents(show(`${KEYFRAMES}<p style="animation: fade 70ms 100s 2">Text</p>`)),
      );
    });
    expect(log).toEqual([
      "animationstart 100005",
      "animationiteration 100075",
      "animationend 100145",
    ]);
  });

  test("a transition that a handler starts begins when the one before it ends", async () => {
    const work = async () => {
      const element = fadeOut(show("<p>Text</p>"), "100s");
      await nextEvent(element, "transitionend");
      element.style.opacity = "1";
      return (await nextEvent(element, "transitionend")).elapsedTime;
    };
    expect(await run(work)).toEqual([100, 200_000]);
  });

  test("animation-play-state pauses it", async () => {
    const work = async () => {
      const element = show(`${KEYFRAMES}<p style="animation: fade 100s">Text</p>`);
      setTimeout(() => (element.style.animationPlayState = "paused"), 1000);
      setTimeout(() => (element.style.animationPlayState = "running"), 501_000);
      return (await nextEvent(element, "animationend")).type;
    };
    expect(await run(work)).toEqual(["animationend", 600_000]);
  });

  test("document.getAnimations() lets the test move it", async () => {
    const work = async () => {
      const element = fadeOut(show("<p>Text</p>"), "100s");
      document.getAnimations()[0].currentTime = 75_000;
      expect(opacityOf(element)).toBeCloseTo(0.25, 4);
      return (await nextEvent(element, "transitionend")).type;
    };
    expect(await run(work)).toEqual(["transitionend", 25_000]);
  });

  test.for(["before", "in"])("it is followed in a shadow tree made %s the run", async (when) => {
    const make = () => show("<div></div>").attachShadow({ mode: "open" });
    const early = when === "before" && make();
    const work = async () => {
      const root = early || make();
      root.innerHTML = "<p>Text</p>";
      return (await nextEvent(fadeOut(root.firstChild, "100s"), "transitionend")).type;
    };
    expect(await run(work)).toEqual(["transitionend", 100_000]);
  });

  test("a view transition takes its 250 ms", async () => {
    const work = () => document.startViewTransition(() => show("<p>Text</p>")).finished;
    expect(await run(work)).toEqual([undefined, 250]);
  });

  test("an endless animation holds nothing up, and is left on real time", async () => {
    const work = async (scheduler) => {
      const spinner = show(`${KEYFRAMES}<p style="animation: fade 10ms infinite">Text</p>`);
      await sleep(3_600_000);
      expect(scheduler.pending()).toHaveLength(1);
      return (await scheduler.hold(nextEvent(spinner, "animationiteration"))).type;
    };
    expect(await run(work)).toEqual(["animationiteration", 3_600_000]);
  });

  test("an element that keeps changing stops getting frames, and a failure says so", async () => {
    const element = fadeOut(show("<p>Text</p>"), "500ms");
    const failing = patient().run(async () => {
      setInterval(() => (element.style.opacity = String(1 - element.style.opacity)), 1000);
      await sleep(300_000);
      throw new Error("The time is over.");
    });
    await expect(failing).rejects.toThrow(
      /is over[^]*the real frames of a <p>, which kept changing/,
    );
  });
});

describe("under useVirtualTime", () => {
  const time = useVirtualTime();

  test("a transition moves a clock that has nothing else queued", async () => {
    await time.scheduler.hold(realSleep(20));
    await nextEvent(fadeOut(show("<p>Text</p>"), "100s 900s"), "transitionend");
    expect(time.scheduler.clock).toBe(1e6);
  });

  test("one that has not ended is no leak", () => {
    expect(show("<p>Text</p>").animate(FADE, 1e6).playState).toBe("running");
  });

  test("it gets real time while the clock is held for it", async () => {
    await time.scheduler.hold(show("<p>Text</p>").animate(FADE, 50).finished);
    expect(time.scheduler.clock).toBe(0);
  });
});

describe("with autoTick off", () => {
  const time = useVirtualTime({ autoTick: false });

  test("drives move it by their amount", async () => {
    const element = fadeOut(show("<p>Text</p>"), "1000s");
    time.scheduler.advanceBy(250_000);
    expect(opacityOf(element)).toBeCloseTo(0.75, 4);
    const log = logEvents(element);
    await time.scheduler.advanceByAsync(749_999);
    expect(log.join()).not.toContain("transitionend");
    await time.scheduler.advanceByAsync(1);
    expect(log.join()).toContain("transitionend");
  });

  test("it gets real time while nothing drives the clock", async () => {
    await show("<p>Text</p>").animate(FADE, 50).finished;
    expect(time.scheduler.clock).toBe(0);
  });
});

test("with host: false, animations are real like the timers", async () => {
  const scheduler = new TestScheduler({ host: false, stallTimeout: 60_000 });
  await scheduler.run(() => show("<p>Text</p>").animate(FADE, 30).finished);
  expect(scheduler.clock).toBe(0);
});
