import { afterEach, expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { cleanup, render } from "vitest-browser-react";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { Note } from "./note.jsx";

const time = useVirtualTime();
afterEach(cleanup);
const toast = page.getByText("Saved", { exact: true });

test("typing is saved once", async () => {
  const save = vi.fn(async () => {});
  await render(<Note save={save} />);
  await userEvent.type(page.getByLabelText("Note"), "milk");
  await time.scheduler.advanceByAsync(1999);
  expect(save).not.toHaveBeenCalled();

  await expect.element(toast).toBeVisible();
  expect(save.mock.calls).toEqual([["milk"]]);
});

test("the toast goes after 5 s", async () => {
  await render(<Note save={async () => {}} />);
  await page.getByLabelText("Note").fill("milk");
  await time.scheduler.advanceByAsync(2000 + 4999);
  expect(toast.query()).not.toBeNull();

  await expect.element(toast, { timeout: 100 }).not.toBeInTheDocument();
});
