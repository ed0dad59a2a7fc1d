// A runner points at the top frame of a failure, which must be the user's line, also in the bundles.
import { expect, test } from "vitest";
import { node } from "./support.js";

const PRELUDE = `import * as kit from "@tickwise/testing"; import * as search from "@tickwise/testing/fast-check";
  import { interval, NEVER, of } from "rxjs"; const s = new kit.TestScheduler({ maxActions: 50, stallTimeout: 20 });`;

test.for([
  ["assertMessages", "kit.assertMessages(s.startScheduler(() => of(1)), [])", /Messages differ/],
  ["a rate check", "kit.assertRate([0, 1], { limit: 1, per: 10 })", /2 events/],
  ["a leak", "interval(1, s).subscribe(); kit.assertNoLeaks(s)", /interval/],
  ["a runaway", "interval(1, s).subscribe(); s.start()", /does not end/],
  ["an async runaway", "interval(1, s).subscribe(); return s.startAsync()", /does not end/],
  ["a stall", "return s.run(() => new Promise(() => {}))", /stalled/],
  ["a held clock", "s.hold(new Promise(() => {})); s.advanceBy(1)", /it is held/],
  ["a drive inside work", "s.schedule(() => s.start()); s.start()", /from inside scheduled work/],
  ["a read", "return s.read(NEVER, (reader) => reader.next())", /nothing came/],
  ["verifyLimiter", "return search.verifyLimiter((call) => call, { limit: 1, per: 9 })", /breaks/],
  ["explore with nothing to vary", "return search.explore(() => {})", /nothing to vary/],
  ["explore, where no error is thrown", "return search.explore(() => { throw 1; })", /threw 1/],
  ["explore, where the body says no", "return search.explore(() => false)", /returned false/],
  ["a deadlock", "return search.explore(() => new Promise(() => {}))", /fails as written/],
  ["a busy wait", "s.install(); while (Date.now() < 5);", /The clock was read/],
  ["incomplete values", "s.startScheduler(async () => 1).values", /may be incomplete/],
])("%s fails at the user's line", ([, code, words]) => {
  const program = `${PRELUDE}
    async function userTest() { ${code} }
    userTest().catch(({ message, stack }) => console.log(JSON.stringify({ message, stack })));`;
  const { message, stack } = JSON.parse(node("--input-type=module", "-e", program).stdout);
  expect(message).toMatch(words);
  expect(stack.replace(message, "").match(/^\s+at .*/m)[0]).toMatch(/\[eval1\]:3:/);
});
