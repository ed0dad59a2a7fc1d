// Each snippet must have the same outcome on real time, on virtual time, and in a virtual zone.
import { expect, test } from "vitest";
import { TestScheduler } from "@tickwise/testing";

const faces = (owner) => `Reflect.ownKeys(${owner}).map((key) => {
  const { value, get, set, ...flags } = Object.getOwnPropertyDescriptor(${owner}, key);
  const { name, length } = get ?? value;
  return [String(key), flags, typeof set, name, length, Reflect.ownKeys(Object(get ?? value))];
})`;
const onEachMethod = (expression) => `Object.getOwnPropertyNames(Date.prototype)
  .filter((key) => key !== "constructor")
  .map((key) => [key, attempt(() => { const method = Date.prototype[key]; return ${expression} })])`;
const counted = (name) => `{ valueOf: () => log.push("${name}") }`;

const SNIPPETS = {
  "Date's properties": faces("Date"),
  "a date's methods": faces("Date.prototype"),
  "a formatter's methods": faces("Intl.DateTimeFormat.prototype"),
  "the formatter class's properties": faces("Intl.DateTimeFormat"),
  "the class": `[typeof Date, Object.getPrototypeOf(Date) === Function.prototype,
    new Date().constructor === Date, Object.prototype.toString.call(new Date()),
    Reflect.ownKeys(new Date()), structuredClone(new Date(5)).constructor === Date]`,
  "statics need no receiver": `[Number.isInteger(Date.now.call(null)), (0, Date.parse)("2025/1/2")]`,
  "statics are no constructors": `[Date.now, Date.parse].map((f) => attempt(() => new f()).name)`,
  "methods are no constructors": onEachMethod("attempt(() => new method()).name"),
  "a receiver that is no date": onEachMethod(`method.call({}, ${counted("argument")})`),
  "no receiver": onEachMethod("method.call(undefined)"),
  "a proxy as the receiver": onEachMethod("typeof method.call(new Proxy(new Date(0), {}))"),
  "an invalid date": onEachMethod(`method.call(new Date(NaN), ${counted("argument")})`),
  "no arguments": onEachMethod("method.call(new Date(1e12))"),
  "an undefined argument": onEachMethod("method.call(new Date(1e12), 1, undefined)"),
  "fractions, text and null": onEachMethod(`method.call(new Date(1e12), -1.9, "2.9", null, true)`),
  "numbers out of range": onEachMethod(
    "[1e17, -Infinity, 1e300].map((n) => method.call(new Date(1e12), n))",
  ),
  "a bigint": onEachMethod("method.call(new Date(0), 1n)"),
  "arguments beyond the last": onEachMethod(
    `method.call(new Date(0), 1, 1, 1, 1, ${counted("x")})`,
  ),
  "a date with methods of its own": onEachMethod(
    "method.call(Object.assign(new Date(1e12), { getTime: null, setTime: null }), 1)",
  ),
  "a plain call ignores its arguments": `[typeof Date(${counted("x")}), Date.call(null, 0).length > 30]`,
  "a plain call ignores a replaced toString": `{
    const { toString } = Date.prototype;
    Date.prototype.toString = () => "replaced";
    try { return Date() === "replaced" } finally { Date.prototype.toString = toString }
  }`,
  "one argument": `[undefined, null, true, "", "x", 1.9, -0, 9e15, [], [2025, 1], {}, new String("2025/1/2"),
    new Number(5), Object.assign(new Date(7), { valueOf: () => 8 }), Object.create(null), 1n, Symbol(),
    { [Symbol.toPrimitive]: (hint) => (log.push(hint), "2025/1/2") }, { [Symbol.toPrimitive]: () => ({}) },
    { [Symbol.toPrimitive]: 1 }, { [Symbol.toPrimitive]: null, valueOf: () => 3 }, ${counted("once")},
  ].map((value) => attempt(() => +new Date(value)))`,
  "several arguments": `[[99.9, 0], [-0.5, 0], [100, 0], [2025, -13, 400, -1], [2025, undefined], [2025, 0, null],
    ["2025", "1"], [2025, 0, 1, Infinity], [2025, 1n], [1e9, 0], [NaN, ${counted("a")}, ${counted("b")}],
    [2025, 0, 1, 0, 0, 0, 0.9, ${counted("eighth")}],
  ].map((args) => attempt(() => +new Date(...args)))`,
  "what parse is given": `[undefined, 2025, Symbol(), new Date(1e12), { toString: () => "2025/1/2", valueOf: () => 1 }]
    .map((value) => attempt(() => Date.parse(value)))`,
  "a subclass": `{
    class Stamp extends Date { own = new.target; getHours() { return super.getHours() + 100 } }
    const stamp = new Stamp(2025, 0, 1, 5);
    return [stamp instanceof Stamp, stamp instanceof Date, stamp.getHours(), String(stamp),
      new Stamp().constructor === Stamp, new Date() instanceof Stamp, typeof Stamp.now()];
  }`,
  "Reflect.construct": `{
    function Other() {}
    const bare = Object.assign(function () {}, { prototype: null });
    const made = Reflect.construct(Date, [2025, 0], Other);
    return [made instanceof Other, made instanceof Date, Date.prototype.getTime.call(made),
      Reflect.construct(Date, [], bare) instanceof Date, Reflect.construct(Object, [], Date) instanceof Date];
  }`,
  "an offset with seconds": "new Date(-4e12).getTimezoneOffset()",
  "a bound class": "+new (Date.bind(null, 2025, 0))(2)",
  "locale options": `[null, 5, { timeZone: null }, { timeZone: "Mars" }, Object.create({ hour: "numeric" }),
    Object.create({ timeZone: "Asia/Tokyo" })].flatMap((options) => [
      attempt(() => new Date(0).toLocaleString("en", options)),
      attempt(() => new Intl.DateTimeFormat("en", options).format(0))])`,
  "a formatter": `{
    class Mine extends Intl.DateTimeFormat {}
    const made = Intl.DateTimeFormat("en");
    const { format } = made;
    return [format === made.format, format === new Mine().format, format.name, format.length, format(0),
      made.constructor === Intl.DateTimeFormat, made instanceof Intl.DateTimeFormat, new Mine() instanceof Mine,
      format(null), attempt(() => format(NaN)), made.formatToParts(0), attempt(() => new format()).name,
      attempt(() => Intl.DateTimeFormat.prototype.format).name, attempt(() => made.formatToParts.call({}))];
  }`,
};

function outcome(snippet) {
  const log = [];
  const attempt = (action) => {
    try {
      return action();
    } catch ({ name, message }) {
      return { name, message };
    }
  };
  const body = snippet.startsWith("{") ? snippet : `return ${snippet}`;
  return { result: new Function("attempt", "log", body)(attempt, log), log };
}

const ownZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;

test.for(Object.keys(SNIPPETS))("%s", (name) => {
  const real = outcome(SNIPPETS[name]);
  for (const timeZone of [undefined, ownZone]) {
    using _ = new TestScheduler({ timeZone }).install();
    expect(outcome(SNIPPETS[name])).toEqual(real);
  }
});

test("stand-ins that were saved give real time with no clock, and follow the next one", () => {
  const save = () => {
    using _ = new TestScheduler({ timeZone: "Asia/Tokyo" }).install();
    const { getHours } = Date.prototype as { getHours: () => number };
    const { format } = new Intl.DateTimeFormat("en", { year: "numeric" }) as {
      format: () => string;
    };
    return { Saved: Date, Stamp: class extends Date {}, now: Date.now, getHours, format };
  };
  const { Saved, Stamp, now, getHours, format } = save();
  const years = () => [new Stamp(), new Date(now()), new Date(Saved()), new Date(format())];
  const read = () => [
    ...years().map((date) => date.getUTCFullYear() < 2000),
    getHours.call(new Date(0)),
  ];
  expect(read()).toEqual([false, false, false, false, new Date(0).getHours()]);

  using _ = new TestScheduler({ start: "1990-06-01", timeZone: "America/Denver" }).install();
  expect(read()).toEqual([true, true, true, true, 17]);
  expect(new Date().constructor).toBe(Saved);
});
