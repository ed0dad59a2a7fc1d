// @vitest-environment jsdom
import { act, cleanup, render, screen } from "@testing-library/react";
import { createElement, useEffect, useState } from "react";
import { afterEach, expect, test } from "vitest";
import { test as fixtureTest } from "@tickwise/testing/vitest";
import { patient } from "./support.js";

afterEach(cleanup);

function Late({ delay }) {
  const [text, setText] = useState("loading");
  useEffect(() => {
    const timer = delay && setTimeout(() => setText("ready"), delay);
    return () => clearTimeout(timer);
  }, [delay]);
  return createElement("p", null, text);
}

test.for([
  [700, "found", 700],
  [1500, "not found", 1000],
])("a text that React shows after %d is %s at %d", async ([delay, ...expected]) => {
  const scheduler = patient({ zeroDelay: 0 });
  const outcome = await scheduler.run(() => {
    render(createElement(Late, { delay }));
    return screen.findByText("ready").then(
      () => "found",
      () => "not found",
    );
  });
  expect([outcome, scheduler.clock]).toEqual(expected);
});

fixtureTest("an async act returns with no drive", async ({ scheduler }) => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  await act(async () => render(createElement(Late)));
  expect([document.body.textContent, scheduler.clock]).toEqual(["loading", 0]);
});
