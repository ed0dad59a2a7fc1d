import { isVitestChannel } from "../../interop/vitest-browser.js";
import { ExpectedWork } from "./expected-work.js";
import { untilEvent, type Call } from "./watchers.js";

/** A broadcast goes by way of another process. It has arrived once a newer channel of the same name has it. */
export function watchBroadcast({ page, receiver, proceed }: Call<BroadcastChannel>): unknown {
  if (isVitestChannel(receiver)) {
    untilEvent(page, new ExpectedWork("a command of vitest's"), [receiver, "message"]);
    return proceed();
  }
  const probe = new BroadcastChannel(receiver.name);
  try {
    proceed();
  } catch (error) {
    probe.close();
    throw error;
  }
  probe.onmessage = probe.onmessageerror = () => probe.close();
  const work = new ExpectedWork("a broadcast");
  untilEvent(page, work, [probe, "message", "messageerror"], () => {
    // A worker or a frame may be listening, and may answer.
    if (!page.peers.isEmpty || window.length > 0)
      page.peers.open(receiver, { what: "a BroadcastChannel", speaks: ["message"] }).hear();
    return true;
  });
  return undefined;
}
