import * as vitest from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import suites from "./suites.cjs";

suites.setup(vitest, useVirtualTime);
