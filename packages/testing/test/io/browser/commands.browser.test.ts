import { describe, expect, test } from "vitest";
import { commands, page, userEvent } from "vitest/browser";
import { TestScheduler } from "@tickwise/testing";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { sleep } from "../../support.js";
import { show } from "./support.js";

const button = () => page.getByRole("button", { name: "Go" });

describe("under useVirtualTime", () => {
  // The long ioLinger makes the grace so long that no machine is too slow for it.
  const time = useVirtualTime({ checkLeaks: false, ioLinger: 10_000 });

  function showSearch() {
    const [input, searches] = [show('<input aria-label="Search">'), []];
    let timer;
    input.oninput = () => {
      clearTimeout(timer);
      timer = setTimeout(() => searches.push(input.value), 300);
    };
    return { input, searches };
  }

  test.for([
    ["one call of type", (input) => userEvent.type(input, "abc")],
    [
      "a call of keyboard for each",
      async (input) => {
        await userEvent.click(input);
        for (const key of "abc") await userEvent.keyboard(key);
      },
    ],
    [
      "a call of fill for each",
      async () => {
        for (const text of ["a", "ab", "abc"]) await page.getByLabelText("Search").fill(text);
      },
    ],
  ])("three letters into a debounce make one search, with %s", async ([, type]) => {
    const { input, searches } = showSearch();
    await type(input);
    await sleep(299);
    expect(searches).toEqual([]);
    await sleep(1);
    expect(searches).toEqual(["abc"]);
  });

  test.for([(focus) => setTimeout(focus), (focus) => requestAnimationFrame(focus)])(
    "what a click puts off for a moment is done before the next action (%#)",
    async (putOff) => {
      const input = show("<input>");
      show("<button>Go</button>").onclick = () => putOff(() => input.focus());
      await button().click();
      expect(time.scheduler.pending()).toEqual([]);
      await userEvent.keyboard("ab");
      expect(input.value).toBe("ab");
    },
  );

  test("a click waits until its element has stopped moving", async () => {
    const element = show("<button>Go</button>");
    let clickedAt;
    element.onclick = () => (clickedAt = time.scheduler.clock);
    element.animate({ translate: ["0", "100px"] }, 200);
    await button().click();
    expect(clickedAt).toBeGreaterThanOrEqual(200);
  });

  test("a loop of frames does not keep an action waiting", async () => {
    show("<button>Go</button>");
    let frame;
    const loop = () => (frame = requestAnimationFrame(loop));
    loop();
    await button().click();
    cancelAnimationFrame(frame);
    expect(time.scheduler.clock).toBeLessThanOrEqual(6 * 17);
  });

  test("a toast is there when the click returns, and for exactly as long as it should", async () => {
    const toast = show('<p role="status"></p>');
    show("<button>Go</button>").onclick = ({ target }) => {
      target.disabled = true;
      toast.textContent = "Saved";
      setTimeout(() => (toast.textContent = ""), 5000);
    };
    await button().click();
    await expect.element(page.getByText("Saved")).toBeVisible();
    await sleep(4999);
    expect(toast.textContent).toBe("Saved");
    await sleep(1);
    expect(toast.textContent).toBe("");
  });

  test.for([
    ["a tab", () => userEvent.tab()],
    ["a screenshot", () => page.screenshot({ save: false })],
    ["a change of the viewport", () => page.viewport(400, 800)],
    ["a command that reads a file", () => commands.readFile("package.json")],
    ["a hover", () => button().hover()],
    ["a screenshot of an element", () => button().screenshot({ save: false })],
  ])("%s beats a timeout", async ([, command]) => {
    show("<button>Go</button>");
    const done = Promise.resolve(command()).then(() => "done");
    expect(await Promise.race([done, sleep(100_000, "timed out")])).toBe("done");
    expect(time.scheduler.clock).toBe(0);
  });

  test.for([
    ["missing", "<p></p>", (p) => (p.innerHTML = "<button>Go</button>")],
    ["hidden", "<button hidden>Go</button>", (element) => (element.hidden = false)],
    ["disabled", "<button disabled>Go</button>", (element) => (element.disabled = false)],
    [
      "covered",
      '<p style="position: fixed; inset: 0; margin: 0"></p><button>Go</button>',
      (cover) => cover.remove(),
    ],
  ])("a click waits for a timer while its button is %s", async ([, markup, mend]) => {
    const element = show(markup);
    const clicks = [];
    element.parentNode.onclick = () => clicks.push(time.scheduler.clock);
    setTimeout(mend, 300, element);
    setTimeout(() => {}, 100_000);
    await button().click();
    expect(clicks).toEqual([300]);
  });

  test("a field that a timer makes editable is filled", async () => {
    const input = show('<input aria-label="Name" readonly>');
    setTimeout(() => (input.readOnly = false), 200);
    await page.getByLabelText("Name").fill("Ada");
    expect([input.value, time.scheduler.clock]).toEqual(["Ada", 200]);
  });

  test("a click fails if its button comes after its timeout", async () => {
    const element = show("<button hidden>Go</button>");
    setTimeout(() => (element.hidden = false), 100_000);
    await expect(button().click({ timeout: 300 })).rejects.toThrow("Timeout 300ms exceeded");
    expect(time.scheduler.clock).toBe(0);
  });

  test("a button that slides in is clicked in the first frame after it has arrived", async () => {
    const element = show('<button style="position: fixed; top: 0; left: 0">Go</button>');
    element.animate({ translate: ["-2000px", "0"] }, 200);
    element.onclick = () => (element.textContent = `Clicked at ${time.scheduler.clock}`);
    await button().click();
    expect(element.textContent).toBe("Clicked at 208");
  });

  test("a press that is told to take real time lets a timer fire", async () => {
    const element = show("<button>Go</button>");
    element.onpointerdown = () => setTimeout(() => (element.textContent = "Held"), 10);
    await button().click({ delay: 1500 });
    expect(element.textContent).toBe("Held");
  });
});

test("a command that waits for something else falls back to real pace, and a failure says so", async () => {
  const select = show('<select aria-label="Size"></select>');
  const run = new TestScheduler().run(async () => {
    setTimeout(() => (select.innerHTML = "<option>S</option><option>M</option>"), 100);
    await page.getByLabelText("Size").selectOptions("M");
    throw new Error(`The size is ${select.value}.`);
  });
  await expect(run).rejects.toThrow(
    /The size is M[^]*vitest's command "selectOptions".* no sign of work .* from 0 to 100/,
  );
});

test("a command that waits for its element is no stall, and outlasts ioTimeout", async () => {
  const element = show("<button hidden>Go</button>");
  const scheduler = new TestScheduler({ ioTimeout: 1, stallTimeout: 200 });
  await scheduler.run(async () => {
    await expect(button().click({ timeout: 600 })).rejects.toThrow("Timeout 600ms exceeded");
    setTimeout(() => (element.hidden = false), 200);
    setTimeout(() => element.remove(), 100_000);
    await button().click();
  });
  expect(scheduler.clock).toBe(200);
});

describe("import()", () => {
  useVirtualTime({ checkLeaks: false });

  test("beats a timeout", async () => {
    const loaded = import("../fixtures/imported.js").then(() => "loaded");
    expect(await Promise.race([loaded, sleep(100_000, "timed out")])).toBe("loaded");
  });

  test("ends if the module awaits a timer", async () => {
    const source = "export default await new Promise((done) => setTimeout(done, 50, 'slept'))";
    const url = `data:text/javascript,${source}`;
    expect((await import(/* @vite-ignore */ url)).default).toBe("slept");
  });
});
