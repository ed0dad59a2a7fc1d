const { useVirtualTime } = require("@tickwise/testing/jest");
const { startService } = require("./service.js");

const time = useVirtualTime();
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let getQuote, service;

beforeEach(async () => {
  getQuote = jest.fn(async () => ({ price: 42 }));
  service = await startService(getQuote);
});
afterEach(() => service.stop());

async function get() {
  const response = await fetch(`${service.url}/quote`);
  return { status: response.status, headers: response.headers, body: await response.text() };
}

test("a fourth request is refused until the window ends", async () => {
  for (let count = 0; count < 3; count++) expect((await get()).status).toBe(200);
  await sleep(15 * 60_000 - 1);
  expect((await get()).status).toBe(429);
  await sleep(1);
  expect((await get()).status).toBe(200);
});

test("Retry-After says how long is left", async () => {
  await Promise.all([get(), get(), get()]);
  await sleep(10 * 60_000);
  expect((await get()).headers.get("Retry-After")).toBe("300");
});

test("a slow quote is served, and one that never comes is a 504", async () => {
  getQuote.mockImplementationOnce(() => sleep(9999).then(() => ({ price: 7 })));
  expect(await get()).toMatchObject({ status: 200, body: '{"price":7}' });
  getQuote.mockImplementationOnce(() => new Promise(() => {}));
  expect((await get()).status).toBe(504);
  expect(time.scheduler.clock).toBe(19_999);
});
