import { defineConfig } from "@playwright/test";

export default defineConfig({
  projects: [
    { name: "browser", testDir: "tests/browser" },
    { name: "structure", testDir: "tests/structure" },
    // These compile Lexlab, so scripts/test runs them apart from the others.
    { name: "setup", testDir: "tests/setup", timeout: 900_000, workers: 1 },
  ],
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  use: {
    locale: "en-US",
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: process.env.CHROMIUM || undefined },
  },
});
