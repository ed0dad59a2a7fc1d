import { act, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { Note } from "./note.jsx";

const time = useVirtualTime();
const tick = (ms) => act(() => time.scheduler.advanceByAsync(ms));
const status = () => screen.getByRole("status").textContent;

test("slow typing is saved once", async () => {
  const save = vi.fn(async () => {});
  render(<Note save={save} />);
  await userEvent.setup({ delay: 1500 }).type(screen.getByLabelText("Note"), "milk");

  await screen.findByText("Saved");
  expect(save.mock.calls).toEqual([["milk"]]);
});

test("each status shows for as long as it should", async () => {
  render(<Note save={() => new Promise((resolve) => setTimeout(resolve, 400))} />);
  await userEvent.setup({ delay: null }).type(screen.getByLabelText("Note"), "a");

  // Testing Library has spent a few ms in zero timeouts since the key.
  await tick(1990);
  expect(status()).toBe("");
  await tick(10);
  expect(status()).toBe("Saving");
  await tick(400);
  expect(status()).toBe("Saved");
  await tick(4999);
  expect(status()).toBe("Saved");
  await tick(1);
  expect(status()).toBe("");
});

test("findBy times out on the same clock", async () => {
  render(<Note save={() => Promise.reject(new Error("offline"))} />);
  await userEvent.type(screen.getByLabelText("Note"), "a");

  await expect(screen.findByText("Not saved")).rejects.toThrow("Unable to find");
  await screen.findByText("Not saved", {}, { timeout: 60_000 });
  expect(time.scheduler.clock).toBeLessThan(2100);
});
