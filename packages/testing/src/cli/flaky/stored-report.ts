// The JSON report, which is a stored format. docs/reference/command-line.md describes it.
import { formatValue, mustBe } from "@tickwise/scheduler/internal/helpers";
import { POINTS } from "../../variation/delays.js";
import { fs, path } from "../node.js";
import { reasonOf, Refusal } from "../refusal.js";

/** A finding, as it is stored. */
export interface StoredFinding {
  readonly test: string;
  readonly file: string;
  readonly kind: string;
  readonly margin: number;
  readonly site: string;
  readonly message: string;
  readonly replay: string;
}

/** Of a baseline's findings, only this is read. Lines move, so sites do not count. */
export type Known = Pick<StoredFinding, "test" | "file" | "margin">;

const VERSION = 1;

/** Refuses a path that cannot take the report, before the search and not after it. */
export function prepareReport(file: string): void {
  orRefuse(`--json ${formatValue(file)} cannot be written`, () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory())
      throw new Error("It is a folder.");
  });
}

/** Writes the report. */
export function writeReport(file: string, tests: number, findings: readonly StoredFinding[]): void {
  const text = `${JSON.stringify({ version: VERSION, tests, findings }, null, 2)}\n`;
  orRefuse(`--json ${formatValue(file)} cannot be written`, () => fs.writeFileSync(file, text));
}

/** Reads the findings of an earlier report. */
export function readBaseline(file: string): Known[] {
  const name = `--baseline ${formatValue(file, 500)}`;
  const text = orRefuse(`${name} cannot be read`, () => fs.readFileSync(file, "utf8"));
  return orRefuse(`${name} is no report of tickwise flaky`, () => {
    const { version, findings } = Object(JSON.parse(text.replace(/^\uFEFF/, ""))) as Fields;
    if (version !== VERSION) throw new Error(mustBe("version", String(VERSION), version));
    if (!Array.isArray(findings)) throw new Error(mustBe("findings", "an array", findings));
    return findings.map((finding, index) => checkFinding(`findings[${index}]`, finding));
  });
}

type Fields = Record<string, unknown>;

function checkFinding(name: string, finding: unknown): Known {
  const { test, file, kind, margin } = Object(finding) as Fields;
  const kinds = [...new Set<unknown>(Object.values(POINTS))];
  if (typeof test !== "string") throw new Error(mustBe(`${name}.test`, "a string", test));
  if (typeof file !== "string") throw new Error(mustBe(`${name}.file`, "a string", file));
  if (!kinds.includes(kind))
    throw new Error(mustBe(`${name}.kind`, `one of ${kinds.join(", ")}`, kind));
  if (typeof margin !== "number" || !(margin > 0))
    throw new Error(mustBe(`${name}.margin`, "a number above 0", margin));
  return { test, file, margin };
}

/** Whether a baseline has this test, with a margin that is no larger. */
export function isKnown({ test, file, margin }: Known, baseline: readonly Known[]): boolean {
  return baseline.some((old) => old.test === test && old.file === file && old.margin <= margin);
}

function orRefuse<T>(problem: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new Refusal(`${problem}: ${reasonOf(error)}`);
  }
}
