// Import this before the kit, and the test decides how much real time passes.
import { real, stopOffering } from "./loop.js";
import "@tickwise/testing";
import { beforeEach } from "vitest";

stopOffering();
beforeEach(() => real.reset());

export { real };
