// The kit beside Jasmine and zone.js, in a real browser.
import { NgZone } from "@angular/core";
import { fakeAsync, tick } from "@angular/core/testing";
import { of, timer } from "rxjs";
import { assertMessages, onCompleted, onNext, TestScheduler } from "@tickwise/testing";
import { useVirtualTime } from "@tickwise/testing/jasmine";

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms, "timed out"));

describe("a stream test", () => {
  it("takes Jasmine's asymmetric matchers", () => {
    const result = new TestScheduler().startScheduler(() => of({ a: 1, b: 2 }));
    const holding = (a: number) => [onNext(200, jasmine.objectContaining({ a })), onCompleted(200)];
    expect(result).toHaveMessages(holding(1));
    expect(result).not.toHaveMessages(holding(2));
    expect(() => assertMessages<unknown>(result, holding(1))).not.toThrow();
  });

  it("counts its matcher as an expectation", () => {
    const result = new TestScheduler().startScheduler(() => timer(50));
    expect(result).toHaveMessages([onNext(250, 0), onCompleted(250)]);
  });

  it("works inside fakeAsync, which keeps its own timers", fakeAsync(() => {
    const ticked = jasmine.createSpy();
    timer(10).subscribe(ticked);
    const result = new TestScheduler().startScheduler(() => timer(50));
    expect(result).toHaveMessages([onNext(250, 0), onCompleted(250)]);
    expect(ticked).not.toHaveBeenCalled();
    tick(10);
    expect(ticked).toHaveBeenCalledTimes(1);
  }));
});

describe("a run", () => {
  it("can drive the clock after a timer has woken it", async () => {
    const [scheduler, target] = [new TestScheduler(), new EventTarget()];
    await scheduler.run(async () => {
      setTimeout(() => target.dispatchEvent(new Event("wake")), 100);
      await new Promise((resolve) => target.addEventListener("wake", resolve));
      await scheduler.advanceByAsync(50);
    });
    expect(scheduler.clock).toBe(150);
  });
});

describe("in Angular's zone", () => {
  const time = useVirtualTime({ checkLeaks: false });
  const raced = (work: (done: () => void) => void) =>
    new NgZone({}).run(() =>
      Promise.race([
        new Promise((resolve) => work(() => resolve(`in the zone: ${NgZone.isInAngularZone()}`))),
        sleep(100_000),
      ]),
    );

  it("a FileReader beats a timeout", async () => {
    const outcome = await raced((done) => {
      const reader = new FileReader();
      reader.onload = done;
      reader.readAsDataURL(new Blob([new Uint8Array(4e6)]));
    });
    expect([outcome, time.scheduler.clock]).toEqual(["in the zone: true", 0]);
  });

  it("a worker beats a timeout", async () => {
    const outcome = await raced((done) => {
      new Worker(URL.createObjectURL(new Blob(["postMessage(1)"]))).onmessage = done;
    });
    expect([outcome, time.scheduler.clock]).toEqual(["in the zone: true", 0]);
  });

  it("an animation ends on the clock", async () => {
    const outcome = await raced((done) => {
      document.body.animate({ opacity: [0, 1] }, 50_000).addEventListener("finish", done);
    });
    expect([outcome, time.scheduler.clock]).toEqual(["in the zone: true", 50_000]);
  });
});

describe("a suite that still has fakeAsync specs", () => {
  const time = useVirtualTime();

  // Jasmine shuffles the specs, so each kind comes several times.
  for (const round of [1, 2, 3]) {
    it(`runs those on fakeAsync's clock (${round})`, fakeAsync(() => {
      const [ticked, start] = [jasmine.createSpy(), Date.now()];
      setTimeout(() => ticked(), 10);
      tick(10);
      expect([ticked.calls.count(), Date.now() - start]).toEqual([1, 10]);
    }));

    it(`runs the others on its own (${round})`, async () => {
      const start = Date.now();
      await sleep(3_600_000);
      expect([time.scheduler.clock, Date.now() - start]).toEqual([3_600_000, 3_600_000]);
    });
  }
});
