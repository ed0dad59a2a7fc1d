import { payloadOf } from "../compare/records.js";
import type { Recorded, SubscriptionLog } from "../records/records.js";

const MAKERS = { N: "onNext", E: "onError", C: "onCompleted" };

/** A record or subscription log as the call that makes it: `onNext(210, "a")`. */
export function asCall(
  item: Recorded<unknown> | SubscriptionLog,
  print: (value: unknown) => string,
): string {
  if ("kind" in item) {
    return `${MAKERS[item.kind]}(${item.time}${item.kind === "C" ? "" : `, ${print(payloadOf(item))}`})`;
  }
  return `subscribe(${item.subscribed}${item.unsubscribed === Infinity ? "" : `, ${item.unsubscribed}`})`;
}
