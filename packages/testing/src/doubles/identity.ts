import { escapeInvisible, formatValue, mustBe } from "@tickwise/scheduler/internal/helpers";

/** The kinds of test double. */
export type Role =
  | "hot source"
  | "cold source"
  | "promise"
  | "observer"
  | "spy"
  | "service"
  | "probe";

/** Who a double is, for reports. */
export interface Identity {
  readonly role: Role;
  /** Counts from 1 among the doubles of its role. */
  readonly number: number;
  name: string | undefined;
}

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];

/** Gives a double the name that reports call it by. */
export function rename(identity: Identity, name: string): void {
  checkName(name);
  identity.name = name;
}

/** Throws unless a report could call a double by this name. */
export function checkName(name: string): void {
  if (typeof name !== "string" || name.trim() === "") {
    throw new TypeError(mustBe("name", "a string that is not blank", name));
  }
}

/** A double in a sentence: `the first cold source`, `the "search" source`. */
export function inWords({ role, number, name }: Identity): string {
  if (name !== undefined) return `the ${formatValue(name)} ${role.split(" ").at(-1)}`;
  return nth(number, role);
}

/** A call in a sentence: `the second call of save`, `call 12 of the first service`. */
export function callInWords(service: Identity, number: number): string {
  const { name } = service;
  return `${nth(number, "call")} of ${name === undefined ? inWords(service) : escapeInvisible(name)}`;
}

/** `the second call`, `call 12`. */
export function nth(number: number, noun: string): string {
  return number > ORDINALS.length ? `${noun} ${number}` : `the ${ORDINALS[number - 1]} ${noun}`;
}
