import type { CheckedLimit } from "./limit.js";
import { bucketModel } from "./bucket.js";
import { spacingModel } from "./gaps.js";
import type { Admitted, Model } from "./model.js";
import { slotModel } from "./slots.js";
import { windowModel } from "./windows.js";

/** The model of a limit of any kind. */
export function modelOf(limit: CheckedLimit, admitted: Admitted): Model {
  switch (limit.kind) {
    case "window":
      return windowModel(limit, admitted);
    case "bucket":
      return bucketModel(limit, admitted);
    case "spacing":
      return spacingModel(limit.spacing, admitted);
    case "concurrency":
      return slotModel(limit.concurrency, admitted);
  }
}
