// A failure as a test that needs no search.
import {
  classNameOf,
  formatAccess,
  formatValue,
  isError,
} from "@tickwise/scheduler/internal/helpers";
import { isObject } from "../../compare/built-ins.js";
import { payloadOf } from "../../compare/records.js";
import { isRecord } from "../../records/read.js";
import type { Recorded } from "../../records/records.js";
import { asCall } from "../../report/as-call.js";
import { ERRORS, recordsOf } from "./doubles.js";
import type { Subject } from "./play.js";
import type { Finding } from "./shrink.js";
import { fedN, type Script } from "./situation.js";

const MOST_DEPTH = 8;
const ANYTHING = "matching(() => true)";

/** The body of an async test, in which `make` is the function that `verifyOperator` was given. */
export function asTest(finding: Finding, { scheduler }: Pick<Subject, "scheduler">): string {
  const { doubles } = finding.fault.outcome;
  const options = Object.keys(scheduler).length > 0 ? asCode(scheduler) : "";
  const input = (n: number): string => {
    const code = asCode(doubles.valueOf(n));
    return code.includes("matching(") ? `values(${n}, tools)` : code;
  };
  const code = [
    `const scheduler = new TestScheduler(${options});`,
    ...toolLines(finding),
    `const source = ${sourceOf(finding.situation.script, input)};`,
    ...(finding.situation.feedAt ? feedLines(finding, input) : runLines(finding)),
  ].join("\n");
  const notes = [
    code.includes("values(") && "values is the option of that name.",
    code.includes(ANYTHING) && `Fill in each ${ANYTHING}: that value cannot be printed as code.`,
    finding.fault.outcome.hasDrawn &&
      "The operator calls Math.random. Stub that, and adjust what is expected to it.",
  ];
  return [...notes.flatMap((note) => (note ? `// ${note}` : [])), code].join("\n");
}

function toolLines({ situation: { throwAt, failingInner }, fault }: Finding): string[] {
  const { hasCallbacks, hasInner, calls } = fault.outcome.doubles;
  const lines: string[] = [];
  const fields = ["scheduler"];
  if (hasCallbacks) {
    const isAsync = calls[throwAt! - 1]?.isAsync;
    const failure = isAsync
      ? `return Promise.reject(${asCode(ERRORS.callback)})`
      : `throw ${asCode(ERRORS.callback)}`;
    const count = throwAt ? `if (++calls === ${throwAt}) ${failure};` : "calls++;";
    if (throwAt || fault.check === "calls")
      lines.push(
        "let calls = 0;",
        "const callback = (fn) => (...args) => {",
        `  ${count}`,
        "  return fn(...args);",
        "};",
      );
    else lines.push("const callback = (fn) => fn;");
    fields.push("callback");
  }
  if (hasInner) {
    const usual = "[onNext(ms, value), onCompleted(ms)]";
    if (!failingInner)
      lines.push(`const inner = (ms, value) => scheduler.createColdObservable(${usual});`);
    else {
      lines.push(
        "let inners = 0;",
        "const inner = (ms, value) => {",
        "  let fails = false;",
        "  return defer(() => {",
        `    if (++inners === ${failingInner}) fails = true;`,
        `    return scheduler.createColdObservable(fails ? [onError(ms, ${asCode(ERRORS.inner)})] : ${usual});`,
        "  });",
        "};",
      );
    }
    fields.push("inner");
  }
  return [...lines, `const tools = { ${fields.join(", ")} };`];
}

function sourceOf(script: Script, input: (n: number) => string): string {
  const { values, ending, isSync } = script;
  if (isSync) {
    const of = `of(${values.map(({ n }) => input(n)).join(", ")})`;
    if (ending?.kind === "C") return of;
    return `concat(${of}, ${ending ? `throwError(() => ${asCode(ERRORS.source)})` : "NEVER"})`;
  }
  const calls = recordsOf(script).map((record) =>
    record.kind === "N" ? asCall(record, () => input(record.value)) : asCode(record),
  );
  return `scheduler.createColdObservable(${calls.join(", ")})`;
}

function runLines({ situation: { leaveAt, take }, fault }: Finding): string[] {
  const { check, spans, expected = [], index = 0, outcome } = fault;
  const operators = ["make(tools)", ...(take ? [`take(${take})`] : [])];
  const disposed = leaveAt ?? (outcome.wasCut ? outcome.end : undefined);
  const options = [
    spans
      ? `subscribers: [${spans.map((span) => asCall(span, String)).join(", ")}]`
      : disposed !== undefined && `disposed: ${disposed}`,
    outcome.hasInner && "inner: true",
  ].filter(Boolean);
  const record = (name: string): string =>
    `${name && `const ${name} = `}await scheduler.record(() => source.pipe(${operators.join(", ")})${options.length > 0 ? `, { ${options.join(", ")} }` : ""});`;

  switch (check) {
    case "leaks":
      return [record(""), "assertNoLeaks(scheduler);"];
    case "calls":
      operators.push("finalize(() => (calls = 0))");
      return [
        record(""),
        `await scheduler.advanceToAsync(${outcome.doubles.calls.at(-1)!.time});`,
        'if (calls > 0) throw new Error("A callback ran after the end.");',
      ];
    case "pulls":
      operators.unshift("pulled");
      return [
        'const pulled = scheduler.probe("pulled");',
        record(""),
        `assertValues(pulled, ${asCode(outcome.doubles.probes.source.messages.slice(0, outcome.pulledAtLeaving).map(payloadOf))});`,
      ];
    case "values":
      return [record("result"), `assertValues(result, ${asCode(expected.map(payloadOf))});`];
    case "messages":
      return [
        record(spans ? "results" : "result"),
        `assertMessages(${spans ? `results[${index}]` : "result"}, ${asCode(expected)});`,
      ];
    case "crash":
      return [record("result"), "assertValues(result, result.values);"];
    default:
      return [record("result"), `assertValues(result, result.values, { ending: "${check}" });`];
  }
}

function feedLines(
  { situation: { script, feedAt }, fault }: Finding,
  input: (n: number) => string,
): string[] {
  const expected: readonly Recorded<unknown>[] = fault.expected!;
  return [
    "const [subject, result] = [new Subject(), scheduler.createObserver()];",
    "const next = (value) => {",
    "  result.next(value);",
    `  if (result.messages.length === ${feedAt}) subject.next(${input(fedN(script))});`,
    "};",
    "await scheduler.run(() => {",
    "  source.subscribe(subject);",
    "  subject.pipe(make(tools)).subscribe({ ...result, next });",
    `  return scheduler.advanceToAsync(${Math.max(fault.outcome.end, expected.at(-1)?.time ?? 0)});`,
    "});",
    `assertMessages(result, ${asCode(expected)});`,
  ];
}

/** Plain data as code. Anything else becomes a matcher that accepts it. */
function asCode(value: unknown, depth = 0): string {
  const part = (item: unknown): string => asCode(item, depth + 1);
  if (typeof value === "function" || typeof value === "symbol" || depth > MOST_DEPTH)
    return ANYTHING;
  if (typeof value === "string") return JSON.stringify(value);
  if (!isObject(value)) return formatValue(value);
  if (isRecord(value) && Object.keys(value).length <= 3) return asCall(value, part);
  if (Array.isArray(value)) return `[${value.map(part).join(", ")}]`;
  const name = classNameOf(value);
  if (isError(value)) {
    const isPlain = name === "Error" && Object.keys(value).length === 0 && !("cause" in value);
    const message = part(value.message);
    return isPlain ? `new Error(${message})` : `matching((error) => error.message === ${message})`;
  }
  if (name === "Date") return `new Date(${(value as Date).getTime()})`;
  if (name === "Map" || name === "Set") return `new ${name}(${part([...(value as Set<unknown>)])})`;
  if (name !== "Object") return ANYTHING;
  const fields = Object.entries(value).map(
    ([key, item]) => `${formatAccess(key).replace(/^\./, "")}: ${part(item)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}
