import { AsyncResource } from "node:async_hooks";
import { EventEmitter } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { fail } from "../../support.js";
import { installed } from "../support.js";

/** Loading node:domain changes the whole process, so this only gives resources their field. */
function inDomain(domain) {
  AsyncResource.prototype.domain = domain;
  onTestFinished(() => void Reflect.deleteProperty(AsyncResource.prototype, "domain"));
}

test("a timer's error goes to its domain, if that listens", () => {
  const [domain, listener, error] = [new EventEmitter(), vi.fn(), new Error("boom")];
  const emit = vi.spyOn(domain, "emit");
  inDomain(domain);
  using scheduler = installed();
  const drive = () => (setTimeout(() => fail(error)), scheduler.start());
  expect(drive).toThrow(error);
  expect(emit).not.toHaveBeenCalled();
  domain.on("error", listener);
  drive();
  expect(listener.mock.calls).toEqual([[error]]);
});
