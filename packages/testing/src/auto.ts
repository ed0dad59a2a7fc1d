// Import this before anything else, and the whole process runs on one clock that moves by itself.
import { isOn } from "./liveness/switches.js";
import { claimProcess, isSteered, startProcessClock } from "./runners/process-clock.js";

/** Only the bundle for Node has it. Under Jest it is the sandbox's own. */
declare const require: ((file: string) => unknown) | undefined;

// Through a variable, so that no bundler follows the call.
const load = typeof require === "function" ? require : undefined;
if (load && isSteered()) load("./steering.js");
else if (!isOn("off") && claimProcess()) startProcessClock();
