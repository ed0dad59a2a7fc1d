import {
  isError,
  ownKeys,
  tagOf,
  type AsymmetricMatcher,
} from "@tickwise/scheduler/internal/helpers";

/** The tags of objects that stand for the primitive that `valueOf` gives. */
export const PRIMITIVE_INSIDE = ["Date", "Number", "String", "Boolean", "BigInt", "Symbol"];
/** Parts of an error that count whether or not they are enumerable. */
const ERROR_FIELDS = ["message", "name", "cause", "errors"];

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Reads no field, because the actual side may be a proxy that throws at an unknown one. */
export function looksLikeMatcher(value: unknown): value is AsymmetricMatcher {
  return isObject(value) && "asymmetricMatch" in value;
}

/** The fields by which an object is compared. */
export function keysOf(value: object): (string | symbol)[] {
  if (!isError(value)) return ownKeys(value);
  const keys = new Set([...ERROR_FIELDS.filter((key) => key in value), ...ownKeys(value)]);
  return [...keys].filter((key) => key !== "stack");
}

/** Whether the value is a buffer, or a view of one. */
export function isBinary(value: object): boolean {
  return ArrayBuffer.isView(value) || tagOf(value).endsWith("ArrayBuffer");
}

/** A typed array itself, or the bytes of any other binary value. */
export function elementsOf(binary: unknown): Uint8Array {
  if (!ArrayBuffer.isView(binary)) return new Uint8Array(binary as ArrayBuffer);
  if (Symbol.iterator in binary) return binary as Uint8Array;
  return new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength);
}

/** The members of a set, or the entries of a map, whose keys `other` does not have. */
export function membersNotIn(collection: object, other: object): unknown[] {
  const isMap = tagOf(collection) === "Map";
  return [...(collection as Map<unknown, unknown>).entries()]
    .filter(([key]) => !(other as Map<unknown, unknown>).has(key))
    .map((entry) => (isMap ? entry : entry[0]));
}
