// The launcher finds Chrome by itself, or takes the browser that CHROME_BIN names.
const flags = [
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

module.exports = (config) =>
  config.set({
    frameworks: ["jasmine"],
    plugins: [require("karma-jasmine"), require("karma-chrome-launcher")],
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 60_000 } },
    reporters: ["dots"],
    listenAddress: "127.0.0.1",
    hostname: "127.0.0.1",
    browsers: ["Headless"],
    customLaunchers: { Headless: { base: "ChromeHeadless", flags } },
  });
