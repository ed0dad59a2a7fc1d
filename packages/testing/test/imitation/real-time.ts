export { real, useEventLoop } from "../../../scheduler/test/real-time/event-loop.js";
