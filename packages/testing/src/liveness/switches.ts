import { checkChoice } from "@tickwise/scheduler/internal/helpers";

const WORDS = ["trace", "strict", "off"] as const;

/** A word in the environment variable `TICKWISE`. */
export type Switch = (typeof WORDS)[number];

interface Deno {
  permissions: { querySync(permission: object): { state: string } };
}

const { Deno } = globalThis as { Deno?: Deno };
/** Deno would stop to ask for leave. */
const mayRead =
  !Deno || Deno.permissions.querySync({ name: "env", variable: "TICKWISE" }).state === "granted";

/** The words in `TICKWISE`, which commas or spaces separate. Throws at one that is unknown. */
export function readSwitches(): readonly Switch[] {
  // Under Jest, a test has an environment of its own.
  const { process } = globalThis as { process?: { env?: Record<string, string | undefined> } };
  const text = mayRead ? process?.env?.TICKWISE : undefined;
  if (!text) return [];
  const words = text.split(/[\s,]+/).filter(Boolean);
  for (const word of words) checkChoice("Each word in TICKWISE", word, WORDS);
  return words as Switch[];
}

/** Whether `TICKWISE` has this word. */
export function isOn(word: Switch): boolean {
  return readSwitches().includes(word);
}
