// The npm package as its users get it. Each way builds Lexlab from a clean copy of the checkout.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { button, coursePage, expect, expectKinds, test } from "../browser/support/index.js";
import { makeCleanCopy } from "./clean-copy.js";

let scratch;
let env;
const run = (folder, command, ...rest) =>
  execFileSync(command, rest, {
    cwd: join(scratch, folder),
    encoding: "utf8",
    stdio: "pipe",
    // The build must stand these.
    env: { ...env, NO_COLOR: "1", NODE_ENV: "production" },
  }).trim();

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "lexlab-"));
  env = makeCleanCopy(join(scratch, "copy"), join(scratch, "target"));
});

test.afterAll(() => rmSync(scratch, { recursive: true }));

for (const [way, address] of Object.entries({
  "a git URL": () => `git+${pathToFileURL(join(scratch, "copy"))}`,
  "npm pack": () => join(scratch, "copy", run("copy", "npm", "pack", "--silent")),
})) {
  test(`from ${way}, the module works in Node and the element in a bundler`, async ({ page, host }) => {
    const project = join(scratch, way);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    run(way, "npm", "install", "--no-audit", address());
    const program =
      'import { init, tokenize } from "lexlab"; await init(); console.log(tokenize("end", "begend").tokens[0].kind)';
    expect(run(way, "node", "--input-type=module", "--eval", program)).toBe("END");

    for (const format of ["esm", "iife"]) {
      const { outputFiles } = await build({
        stdin: { contents: 'import "lexlab/embed.js"', resolveDir: project },
        bundle: true,
        minify: true,
        splitting: format === "esm",
        format,
        outdir: "/assets",
        write: false,
      });
      const html = coursePage(
        '<lexlab-playground dialect="begend" lang="ru"><pre>begin</pre></lexlab-playground>',
        `<script ${format === "esm" ? 'type="module"' : ""} src="/assets/stdin.js"></script>`,
      );
      const files = Object.fromEntries(outputFiles.map(({ path, text }) => [path, text]));
      await page.goto((await host({ folder: "/unused/", files: { ...files, "/index.html": html } })).origin);
      await expectKinds(page, "BEGIN EOF");
      await button(page, "Почему этот токен?").click();
      await expect(page.locator(".diagram")).toBeVisible();
      await expect(page.getByRole("link")).toHaveCount(0);
      expect(files["/assets/stdin.js"]).toContain("Permission is hereby granted");
    }
    expect(readFileSync(join(project, "node_modules/lexlab/dist/index.html"), "utf8")).not.toContain(
      "WebSocket",
    );
  });
}
