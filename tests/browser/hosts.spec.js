// What course platforms do to an embedded page, against local stand-ins.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  button,
  coursePage,
  downloaded,
  editor,
  expect,
  expectCode,
  expectKinds,
  fragment,
  paste,
  picker,
  press,
  rows,
  setCode,
  setLanguage,
  test,
} from "./support/index.js";

const EXERCISE = fragment({ dialect: "begend", source: "a-1->b" });
const KINDS = "IDENT MINUS INT_LITERAL ASSIGN_ARROW IDENT EOF";
const HEIGHT_LISTENER = "<script>heights = []; onmessage = ({ data }) => heights.push(data)</script>";

async function inCourse(page, host, html) {
  const course = await host({
    folder: "/unused/",
    files: { "/index.html": coursePage(html, HEIGHT_LISTENER) },
  });
  await page.goto(course.origin);
  return page.frameLocator("iframe");
}

async function expectWorking(scope) {
  await expectKinds(scope, KINDS);
  await paste(editor(scope), "begin @");
  await expectKinds(scope, "BEGIN ERROR EOF");
}

test("the dialog's snippets work in a course page, as its preview shows", async ({ app, host, stranger }) => {
  await setCode(app, "begend", "a-1->b");
  await press(app, "Embed");
  const dialog = app.getByRole("dialog");
  await dialog.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  await expect(app.frameLocator(".preview iframe").locator(".lexlab")).toHaveAttribute("data-theme", "dark");
  await expectKinds(app.frameLocator(".preview iframe"), KINDS);
  const snippet = async (kind, pattern) => {
    await dialog.getByRole("combobox", { name: "Embed as" }).selectOption(kind);
    await expect(dialog.getByRole("textbox", { name: "Snippet" })).toHaveValue(pattern);
    return dialog.getByRole("textbox", { name: "Snippet" }).inputValue();
  };
  const frame = await inCourse(
    stranger,
    host,
    await snippet("iframe", /^<iframe src=[^<]* title=.* height=.* allow="clipboard-write"/),
  );
  await expectWorking(frame);
  await expect(picker(frame)).toBeDisabled();
  await inCourse(stranger, host, await snippet("element", /<lexlab-playground/));
  await expectWorking(stranger);
  await stranger.goto(await snippet("link", /^http/));
  await expect(button(stranger, "Menu")).toBeVisible();
});

test("the element's snippet has nothing that Markdown would change, and gives the code back", async ({
  app,
  host,
  stranger,
}) => {
  const source = "\n\tif *a*\n  \n\n```\n{{ b }} {% c %}\n~~~\n</pre>\n";
  await setCode(app, "cpy", source);
  await press(app, "Embed");
  await app.getByRole("combobox", { name: "Embed as" }).selectOption("element");
  const field = app.getByRole("textbox", { name: "Snippet" });
  await expect(field).toHaveValue(/^<div>\n.*\n<\/div>$/s);
  await expect(field).not.toHaveValue(/\n\s*\n|[\t`~]|\{[{%]/);
  await inCourse(stranger, host, await field.inputValue());
  await expect(rows(stranger).first()).toBeVisible();
  expect(await stranger.locator("lexlab-playground").evaluate((element) => element.source)).toBe(source);
});

test("a 300 px frame is usable, asks for its height, resets and opens in full", async ({
  page,
  host,
  site,
  context,
}) => {
  const frame = await inCourse(
    page,
    host,
    `<iframe src="${site.url}?embed${EXERCISE}" width="800" height="300"></iframe>`,
  );
  await expect(rows(frame).nth(4)).toBeInViewport();
  expect(await frame.locator(".lexlab").evaluate((root) => root.scrollHeight - root.clientHeight)).toBe(0);
  await button(frame, "Why this token?").click();
  for (const part of [".sentences", ".cm-line"]) await expect(frame.locator(part)).toBeInViewport();
  await button(frame, "Close").click();
  const asked = () => page.evaluate(() => heights.at(-1));
  const first = await asked();
  expect(first).toEqual({ subject: "lti.frameResize", height: expect.any(Number) });
  await paste(editor(frame), `${"\n".repeat(20)}begin`);
  await expect.poll(async () => (await asked()).height).toBeGreaterThan(first.height);

  await page.reload();
  await expectKinds(frame, "BEGIN EOF");
  const [full] = await Promise.all([
    context.waitForEvent("page"),
    frame.getByRole("link", { name: "Open in full page" }).click(),
  ]);
  await expectKinds(full, "BEGIN EOF");
  await expect(button(full, "Menu")).toBeVisible();
  await button(frame, "Reset").click();
  await expectKinds(frame, KINDS);
});

test("read-only code cannot be changed", async ({ page, site }) => {
  await page.goto(`${site.url}?embed&readonly${fragment({ dialect: "begend", source: "a – b" })}`);
  await expectKinds(page, "IDENT ERROR IDENT EOF");
  await paste(editor(page), "x");
  await page.keyboard.type("y");
  await expectCode(page, "a – b");
  await expect(button(page, "Fix all")).toHaveCount(0);
});

for (const file of ["index.html", "lexlab.html"]) {
  test(`${file} works in sandbox="allow-scripts" without CORS, with text to select`, async ({
    page,
    host,
    site,
  }) => {
    const frame = await inCourse(
      page,
      host,
      `<iframe sandbox="allow-scripts" src="${site.url}${file}?lang=en${EXERCISE}" width="1200" height="700"></iframe>`,
    );
    await expectWorking(frame);
    await button(frame, "Why this token?").click();
    await expect(frame.locator(".diagram")).toBeVisible();
    await press(frame, "Export");
    await expect(frame.getByRole("textbox", { name: "Exported table" })).toHaveValue(/1,BEGIN,begin/);
    await button(frame, "Copy").click();
    await expect(frame.getByRole("dialog").getByRole("status")).toHaveText(/Copied|Ctrl\+C/);
  });
}

for (const [name, options] of Object.entries({
  "a sub-folder": { folder: "/courses/compilers/lexlab/" },
  "a wrong MIME type for .wasm": { types: { ".wasm": "application/octet-stream" } },
  "a host that refuses .wasm": { files: { "/lexlab-web_bg.wasm": null } },
  "a policy without blob:, workers or inline styles": {
    headers: {
      "content-security-policy":
        "default-src 'self'; worker-src 'none'; script-src 'self' 'wasm-unsafe-eval'",
    },
  },
})) {
  test(`it works with ${name}`, async ({ page, host }) => {
    await page.goto((await host(options)).url + EXERCISE);
    await expectWorking(page);
    await expect(page.locator(".cm-scroller")).toHaveCSS("display", "flex");
  });
}

for (const file of ["index.html", "lexlab.html"]) {
  test(`${file} speaks Greek on a host that declares the wrong character set`, async ({ page, host }) => {
    const types = {
      ".js": "text/javascript; charset=windows-1251",
      ".html": "text/html; charset=windows-1251",
    };
    await page.goto(`${(await host({ types })).url}${file}?lang=el`);
    await expect(page.getByRole("table", { name: "Λεκτικές μονάδες" })).toBeVisible();
  });
}

test("a policy that forbids WebAssembly is explained", async ({ page, host }) => {
  await page.goto(
    (await host({ headers: { "content-security-policy": "default-src 'self'" } })).url + EXERCISE,
  );
  await expect(page.getByRole("alert")).toContainText("'wasm-unsafe-eval'");
  await expectCode(page, "a-1->b");
});

test("blocked storage is no obstacle, and is mentioned", async ({ page, site }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await page.goto(site.url);
  await setCode(page, "begend", "a-1->b");
  await expectKinds(page, KINDS);
  await expect(page.locator(".notice")).toContainText("a reload would lose it");
});

test("a long link opens where long queries are refused", async ({ page, site }) => {
  const source = Array.from({ length: 9000 }, (_, index) => (index * 7919) % 100_003).join(" ");
  const hash = fragment({ dialect: "begend", source });
  expect(hash.length).toBeGreaterThan(16_000);
  await page.goto(site.url + hash);
  await expect(page.getByRole("table", { name: "Tokens" })).toHaveAttribute("aria-rowcount", "9002");
});

for (const file of ["index.html", "lexlab.html"]) {
  test(`${file} works from disk with no network`, async ({ page, context }) => {
    await context.setOffline(true);
    await page.goto(pathToFileURL(resolve("dist", file)) + EXERCISE);
    await expectWorking(page);
  });
}

test("the downloaded file holds the code, dialect and options, and downloads again", async ({
  app,
  stranger,
}, info) => {
  const source = 'let "</script><!--<script>alert(1)</script>$&" ΑΝ';
  await setCode(app, "cpy", source);
  await stranger.context().setOffline(true);
  let page = app;
  for (const name of ["first.html", "second.html"]) {
    await press(page, "Embed");
    await page.getByRole("checkbox", { name: "Read-only" }).check();
    writeFileSync(info.outputPath(name), await downloaded(page, button(page, "Download as one file")));
    page = stranger;
    await page.goto(String(pathToFileURL(info.outputPath(name))));
    await expectKinds(page, "Let StringLiteral ERROR EndOfFile");
    await expectCode(page, source);
    await expect(editor(page)).toHaveAttribute("aria-readonly", "true");
  }
  await setLanguage(page, "ru");
  await expect(page.locator(".summary")).toHaveText("1 ошибка");
});
