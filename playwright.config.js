import { defineConfig } from "@playwright/test";

export default defineConfig({
  projects: [
    { name: "browser", testDir: "tests/browser", fullyParallel: true },
    { name: "structure", testDir: "tests/structure" },
    // These build Lexlab, so scripts/test runs them apart from the others.
    { name: "setup", testDir: "tests/setup", timeout: 900_000, workers: 1 },
  ],
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // One more than the two cores, since a test often waits for the next frame.
  workers: 3,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  use: {
    locale: "en-US",
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      executablePath: process.env.CHROMIUM || undefined,
      args: [
        // The page has no WebGL, so Chromium need not emulate a graphics card.
        "--disable-gpu",
        "--disable-software-rasterizer",
        // A test's page is closed before V8's optimising compilers have paid for themselves.
        "--js-flags=--no-opt --no-maglev --no-wasm-tier-up --no-wasm-dynamic-tiering",
      ],
    },
  },
});
