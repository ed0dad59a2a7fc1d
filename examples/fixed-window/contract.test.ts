import { Subject } from "rxjs";
import { expect, test } from "vitest";
import { verifyLimiter } from "@tickwise/testing/verify";
import { fixedWindow } from "./limiter.js";

function create(call) {
  const requests = new Subject();
  requests.pipe(fixedWindow(2, 100)).subscribe(call);
  return (id) => requests.next(id);
}

const verify = (window) =>
  verifyLimiter(create, { limit: 2, per: 100, window }, { excess: "refused", seed: 1 });

test("it keeps to fixed windows, and drops nothing that fits", () => verify("fixed"));

test("three requests around an edge break a sliding limit", async () => {
  await expect(verify("sliding")).rejects.toMatchObject({ arrivals: [1, 100, 100] });
});
