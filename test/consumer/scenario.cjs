// One real test, with host time and an async step, for every runner. Each passes in its own imports.
module.exports = async function scenario(kit, { debounceTime, mergeMap }) {
  const { assertMessages, assertNoLeaks, FakeTimeProvider, onNext, TestScheduler } = kit;
  const scheduler = new TestScheduler();
  const time = new FakeTimeProvider({ scheduler, start: "2025-03-30", timeZone: "Europe/Berlin" });
  const keys = scheduler.createHotObservable(onNext(210, "a"), onNext(250, "ab"));

  async function lookUp(query) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    await time.delay(100);
    return { query, at: new Date().toISOString(), hour: time.localNow().hour };
  }

  const create = () => keys.pipe(debounceTime(100), mergeMap(lookUp));
  const result = await scheduler.startSchedulerAsync(create, { snapshot: true });
  assertMessages(result, [onNext(500, { query: "ab", at: "2025-03-29T23:00:00.500Z", hour: 0 })]);
  assertNoLeaks(scheduler);
  return result;
};
