import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, expectCode, rows, setCode, test } from "../browser/support/index.js";

test("scripts/serve shows the playground, and reloads it after a change", async ({ page, site }) => {
  const { port } = new URL(site.origin);
  site.stop();
  const watched = mkdtempSync(join(tmpdir(), "lexlab-"));
  const server = spawn("scripts/serve", ["--port", port, "--watch", watched, "--open=false"], {
    env: { ...process.env, NO_COLOR: "1", TRUNK_BUILD_DIST: "target/serve-test" },
    stdio: "ignore",
  });
  try {
    await expect(() => page.goto(site.url)).toPass({ timeout: 300_000 });
    await expect(rows(page).first()).toBeVisible();
    await setCode(page, "cpy", "mine");
    const reloaded = page.waitForEvent("load", { timeout: 300_000 });
    // Trunk passes over a change that comes within a second of a build.
    await page.waitForTimeout(2000);
    writeFileSync(join(watched, "changed"), "a change");
    await reloaded;
    await expectCode(page, "mine");
  } finally {
    server.kill();
    rmSync(watched, { recursive: true });
  }
});
