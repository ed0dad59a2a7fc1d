import { expect } from "@jest/globals";
import { matchers, type TickwiseMatchers } from "./runners/matchers.js";
import { recordSerializer } from "./runners/serializer.js";

// For the `expect` that is imported from @jest/globals.
declare module "expect" {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends TickwiseMatchers<R, T> {}
}

// For the global `expect` that @types/jest describes.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends TickwiseMatchers<R, T> {}
  }
}

expect.extend(matchers);
expect.addSnapshotSerializer(recordSerializer);
