// Stand-ins for Node's native handles and requests, which call back only when a test says so.
import { AsyncResource } from "node:async_hooks";
import { imitate } from "./globals.js";

/**
 * A resource that Node's hooks hear of, with `fields` in place by then. Like a native one, it does not
 * inherit from `AsyncResource`.
 */
export function resource(type, fields = {}, trigger?) {
  function Native() {}
  Object.assign(Native.prototype, fields);
  const triggerAsyncId = trigger && AsyncResource.prototype.asyncId.call(trigger);
  return Reflect.construct(AsyncResource, [type, { triggerAsyncId }], Native);
}

/** Calls a resource back, as Node does when it has an event. */
export function callBack(handle, callback = () => {}) {
  return AsyncResource.prototype.runInAsyncScope.call(handle, callback);
}

/** Puts a field under a private symbol, as Node does. */
export function hide(holder, description, value) {
  holder[Symbol(description)] = value;
  return value;
}

/** Gives a handle the socket, stream or process that it works for, and returns that. */
export const own = (handle, owner = { _handle: handle }) => hide(handle, "owner_symbol", owner);

/** Has Node list just these handles as active. More may be pushed. */
export function activeHandles(...handles) {
  imitate(process, "_getActiveHandles", () => handles);
  return handles;
}
