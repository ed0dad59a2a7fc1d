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

/** The model of several limits that must all be kept. */
export function modelOfAll(limits: readonly CheckedLimit[], admitted: Admitted): Model {
  const models = limits.map((limit) => modelOf(limit, admitted));
  return {
    breach: () => models.map((model) => model.breach()).find(Boolean),
    roomAfter: (index) => Math.min(...models.map((model) => model.roomAfter(index))),
    freeAt: (count, weight) => Math.max(...models.map((model) => model.freeAt(count, weight))),
  };
}
