const express = require("express");
const { MemoryStore, rateLimit } = require("express-rate-limit");

/** Serves `getQuote()`, three times in 15 minutes to each client. A quote that takes 10 s is a 504. */
exports.startService = async function startService(getQuote) {
  const store = new MemoryStore();
  const app = express();
  app.use(rateLimit({ limit: 3, windowMs: 15 * 60_000, store }));
  app.get("/quote", async (_, response) => {
    let timer;
    const late = new Promise((resolve) => (timer = setTimeout(resolve, 10_000)));
    const quote = await Promise.race([getQuote(), late]).finally(() => clearTimeout(timer));
    if (quote === undefined) response.sendStatus(504);
    else response.json(quote);
  });

  const server = await new Promise((resolve, reject) => {
    const starting = app.listen(0, "127.0.0.1", (error) =>
      error ? reject(error) : resolve(starting),
    );
  });
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async stop() {
      store.shutdown();
      await new Promise((resolve) => server.close(resolve));
    },
  };
};
