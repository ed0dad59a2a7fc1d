import { formatValue, mustBe } from "@tickwise/scheduler/internal/helpers";
import { LONGEST_MARGIN, parseReplay, type Replay } from "../variation/delays.js";
import { util } from "./node.js";
import { Refusal } from "./refusal.js";

/** The options of a search, with their defaults. */
export interface FlakyOptions {
  readonly margin: number;
  readonly seed: number;
  /** In seconds. */
  readonly budget: number;
  readonly json: string | undefined;
  readonly baseline: string | undefined;
}

/** What the user has asked for. */
export type Request =
  | { readonly job: "help" }
  | { readonly job: "version" }
  | ({ readonly command: readonly string[] } & (
      | { readonly job: "compare" }
      | { readonly job: "flaky"; readonly options: FlakyOptions }
      | { readonly job: "replay"; readonly replay: Replay; readonly isReal: boolean }
    ));

const WITH_VALUE = ["margin", "json", "baseline", "seed", "budget", "replay"];
const SEE_HELP = "See tickwise --help.";

/** Reads the command line, and refuses what makes no sense. */
export function readArguments(args: readonly string[]): Request {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const [own, command] = [args.slice(0, split), args.slice(split + 1)];
  if (own.includes("--help") || own.includes("-h") || own[0] === "help") return { job: "help" };
  if (own[0] === "--version") return { job: "version" };
  const [job, ...rest] = own;
  if (job !== "flaky" && job !== "compare")
    throw new Refusal(`${mustBe("The command", '"flaky" or "compare"', job)} ${SEE_HELP}`);
  const given = readOptions(job, rest);
  if (!command[0]) throw noCommand(job);
  if (job === "compare") return { job, command };

  const text = given.get("replay");
  if (text === undefined) {
    if (given.has("real")) throw new Refusal("--real goes with --replay, which is missing.");
    return { job, command, options: readFlakyOptions(given) };
  }
  const other = [...given.keys()].find((name) => name !== "replay" && name !== "real");
  if (other) throw new Refusal(`--${other} is for a search, and does not go with --replay.`);
  const replay = parseReplay(text);
  if (replay) return { job: "replay", command, replay, isReal: given.has("real") };
  throw new Refusal(mustBe("--replay", 'a value that tickwise flaky printed ("flaky1:…")', text));
}

function noCommand(job: string, stray = ""): Refusal {
  return new Refusal(`${stray}Put the test command after "--", as in: tickwise ${job} -- npm test`);
}

function readOptions(job: string, args: string[]): Map<string, string> {
  const options = Object.fromEntries(WITH_VALUE.map((name) => [name, { type: "string" }]));
  const { tokens } = util.parseArgs({ args, options, strict: false, tokens: true });
  const given = new Map<string, string>();
  for (const { kind, name = "", rawName, value } of tokens) {
    if (kind !== "option") throw noCommand(job, `${formatValue(value)} is no option. `);
    if (job !== "flaky" || !(WITH_VALUE.includes(name) || name === "real"))
      throw new Refusal(`tickwise ${job} has no option ${formatValue(rawName)}. ${SEE_HELP}`);
    if (name === "real" && value !== undefined)
      throw new Refusal(mustBe("--real", "given without a value", value));
    if (name !== "real" && (!value || value.startsWith("--")))
      throw new Refusal(mustBe(`--${name}`, "followed by a value", value));
    if (given.has(name)) throw new Refusal(`--${name} is given twice.`);
    given.set(name, value ?? "");
  }
  return given;
}

function readFlakyOptions(given: ReadonlyMap<string, string>): FlakyOptions {
  const whole = (name: string, least: number, most: number): number | undefined => {
    const text = given.get(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
    throw new Refusal(mustBe(`--${name}`, `a whole number from ${least} to ${most}`, text));
  };
  const budget = given.get("budget");
  if (budget !== undefined && !(/^\d*\.?\d+$/.test(budget) && +budget > 0))
    throw new Refusal(mustBe("--budget", "a number of seconds above 0", budget));
  return {
    margin: whole("margin", 1, LONGEST_MARGIN) ?? 25,
    // The same by default, so that a baseline holds from one search to the next.
    seed: whole("seed", 0, 2 ** 32 - 1) ?? 1,
    budget: budget === undefined ? Infinity : +budget,
    json: given.get("json"),
    baseline: given.get("baseline"),
  };
}
