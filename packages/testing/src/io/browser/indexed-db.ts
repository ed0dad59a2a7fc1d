import { asking } from "../exchange.js";
import { computing, Work, type Wait } from "../waits.js";
import { untilEvent, type Call } from "./watchers.js";

/** The requests to open or delete a database that wait for a connection to close. Later ones queue behind them. */
const blocked = new Set<IDBOpenDBRequest>();

/** Opening a database is work, unless it waits for the code or another page to close a connection. */
export function watchOpening({ page }: Call, request: IDBOpenDBRequest): void {
  const what = "a request to open or delete an IndexedDB database";
  let question: Work | undefined;
  const demand: Wait["demand"] = (now, durations) => {
    for (const other of blocked) if (other.readyState === "done") blocked.delete(other);
    if (blocked.size === 0 || request.readyState === "done") return "computing";
    return (question ??= asking(what)).demand(now, durations);
  };
  page.listen(request, ["blocked"], () => blocked.add(request));
  untilEvent(page, new Work(what, demand), [request, "success", "error"]);
}

/** A transaction commits by itself. Its requests count as jobs, since a loop of them can keep it open. */
export function watchTransaction({ page }: Call, transaction: IDBTransaction): void {
  transaction.addEventListener("success", () => page.io.noteActivity(), true);
  untilEvent(page, computing("an IndexedDB transaction"), [transaction, "complete", "abort"]);
}
