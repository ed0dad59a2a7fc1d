// Import this before anything else, and the whole process runs on one clock that moves by itself.
import { startProcessClock } from "./runners/process-clock.js";

startProcessClock();
