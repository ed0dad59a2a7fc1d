import { classNameOf } from "@tickwise/scheduler/internal/helpers";
import { isRecord, isSubscriptionLog } from "../records/read.js";
import type { Recorded, SubscriptionLog } from "../records/records.js";
import { asCall } from "../report/as-call.js";

/** The part of a `pretty-format` plugin that both runners share. */
interface Serializer {
  test(value: unknown): boolean;
  serialize<Config, Refs>(
    value: Recorded<unknown> | SubscriptionLog,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    print: (
      value: unknown,
      config: Config,
      indentation: string,
      depth: number,
      refs: Refs,
    ) => string,
  ): string;
}

/** Writes records and subscription logs in snapshots as the calls that make them. */
export const recordSerializer: Serializer = {
  // An object with any other field is not ours, and a snapshot must not drop that field.
  test(value) {
    if (isRecord(value))
      return typeof value.time === "number" && isBare(value, value.kind === "C" ? 2 : 3);
    return isSubscriptionLog(value) && isBare(value, 2);
  },
  serialize: (value, config, indentation, depth, refs, print) =>
    asCall(value, (payload) => print(payload, config, indentation, depth, refs)),
};

function isBare(value: object, fields: number): boolean {
  return classNameOf(value) === "Object" && Reflect.ownKeys(value).length === fields;
}
