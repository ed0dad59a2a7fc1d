// Each test's name says whether it should pass.
const { useVirtualTime } = require("@tickwise/testing/jest");

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const HOUR = 3_600_000;

describe("hooks", () => {
  const clocks = [];
  let interval;
  const sleepAndNote = async () => {
    await sleep(HOUR);
    clocks.push(time.scheduler.clock / HOUR);
  };
  beforeEach(sleepAndNote);
  afterEach(sleepAndNote);
  const time = useVirtualTime();
  beforeEach(sleepAndNote);
  afterEach(sleepAndNote);
  afterEach(() => clearInterval(interval));

  it("passes: hooks before and after the call are on the test's clock", sleepAndNote);
  it("passes: the next test has a fresh clock", () => {
    expect(clocks).toEqual([1, 2, 3, 4, 5, 1, 2]);
  });
  it("passes: a later afterEach cleans up", () => void (interval = setInterval(() => {}, HOUR)));
  it("fails: a leak", () => void setTimeout(function forgotten() {}, 10 * HOUR));
  it("fails: its own error, and not its leak", () => {
    setTimeout(() => {}, 10 * HOUR);
    throw new Error("its own");
  });
});

describe("nested", () => {
  const starts = [];
  beforeEach(() => void starts.push(Date.now()));

  describe("outer", () => {
    describe("inner", () => {
      useVirtualTime({ start: 2000 });
      it("passes: the innermost clock counts, for outer hooks too", async () => {
        await sleep(HOUR);
        expect([starts.at(-1), Date.now()]).toEqual([2000, 2000 + HOUR]);
      });
      it.concurrent("passes: and for a concurrent test", async () => expect(Date.now()).toBe(2000));
    });
    useVirtualTime({ start: 1000 });
    it("passes: the outer clock is back", () => expect(starts.at(-1)).toBe(1000));
  });

  it("passes: real time is back", () => expect(Date.now()).toBeGreaterThan(1e12));
});

describe("concurrent", () => {
  const time = useVirtualTime({ start: 0 });
  it.concurrent.each([1, 7, 24])("passes: %i hours on a clock of its own", async (hours) => {
    for (let hour = 1; hour <= hours; hour++) {
      await sleep(HOUR);
      expect([Date.now(), time.scheduler.clock]).toEqual([hour * HOUR, hour * HOUR]);
    }
  });
  it.concurrent("passes: with done", (done) => void setTimeout(() => done(), HOUR));
  it.concurrent("fails: through done", (done) => void setTimeout(done, HOUR, new Error("told")));
  it.concurrent("fails: in a generator", function* () {
    yield sleep(HOUR);
    throw new Error(`at ${Date.now()}`);
  });
  it.concurrent("fails: a concurrent leak", async () => void setInterval(function lost() {}, HOUR));
});

describe("endless", () => {
  useVirtualTime();
  const endless = () => new Promise(() => setInterval(() => {}, HOUR));
  it("fails: a timeout", endless, 50);
  it.concurrent("fails: a concurrent timeout", endless, 50);
});

describe("fakes", () => {
  useVirtualTime();
  beforeAll(() => void jest.useFakeTimers());
  afterAll(() => void jest.useRealTimers());

  it("passes: fake timers from a beforeAll are not covered", () => {
    const fired = jest.fn();
    setTimeout(fired, 100);
    jest.advanceTimersByTime(100);
    expect(fired).toHaveBeenCalled();
  });
});
