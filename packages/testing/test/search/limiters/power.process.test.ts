import { seeds } from "../seeds.js";
import { servers } from "./http-servers.js";
import { inProduction } from "./in-production.js";
import { throttles } from "./throttles.js";
import { testPlanted } from "./verdicts.js";

testPlanted({ ...inProduction, ...throttles, ...servers }, seeds);
