import { expect } from "vitest";
import { TestScheduler } from "@tickwise/testing";

/** What a snippet gives, or how it fails. */
async function outcomeOf(snippet) {
  try {
    return { value: await snippet() };
  } catch (error) {
    const { name, code, message, constructor } = error;
    return { error: { name, code, message, class: constructor.name } };
  }
}

/** Runs a snippet on real time and on virtual time, and expects the same of both. */
export async function expectSameOutcome(snippet) {
  const real = await outcomeOf(snippet);
  expect(await new TestScheduler({ stallTimeout: 60_000 }).run(() => outcomeOf(snippet))).toEqual(
    real,
  );
}

export const signatureOf = (fn) => fn && [fn.name, fn.length];
