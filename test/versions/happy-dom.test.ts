// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";

useVirtualTime();

test("happy-dom's FileReader beats a timeout", async () => {
  let timeout;
  const text = await new Promise((resolve) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result));
    reader.readAsText(new Blob(["read"]));
    timeout = setTimeout(resolve, 5000, "timed out");
  });
  clearTimeout(timeout);
  expect(text).toBe("read");
});
