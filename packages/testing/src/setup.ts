// Import this before anything else, and what modules save at load follows a clock that is installed later.
import { setUpStandIns } from "./host/stand-ins.js";

setUpStandIns();
