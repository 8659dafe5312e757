import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, rows, test } from "./support/index.js";

for (const lang of ["en", "el"]) {
  test(`at most 400 kB, gzipped, are downloaded until the first table shows in ${lang}`, async ({
    page,
    site,
  }) => {
    await page.goto(`${site.url}?lang=${lang}`);
    await expect(rows(page).first()).toBeVisible();
    expect(site.requests).toContain("/lexlab-web_bg.wasm");
    const sizes = site.requests.map((path) => gzipSync(readFileSync(`dist${path}`)).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(400_000);
  });
}
