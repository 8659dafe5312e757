// Whatever a person typed can be got back.
import { readFileSync } from "node:fs";
import {
  button,
  editor,
  expect,
  expectCode,
  expectKinds,
  fillStorage,
  fragment,
  openEarlier,
  openFile,
  paste,
  picker,
  problems,
  rows,
  rulesEditor,
  setCode,
  test,
} from "./support/index.js";

const LINK = fragment({ dialect: "begend", source: "a -> b" });
const rules = (word) =>
  `format = 1\nid = "mine"\nname = "Mine"\n[keywords]\n${word.toUpperCase()} = "${word}"`;
const example = (page, name) => page.getByRole("combobox", { name: "Example" }).selectOption(name);
const earlier = (page) => page.getByRole("list", { name: "Earlier work" }).getByRole("listitem");

async function tab(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  await expect(rows(page).first()).toBeVisible();
  return page;
}

async function append(field, text) {
  await field.press("ControlOrMeta+End");
  await field.pressSequentially(text);
}

for (const query of ["", "?readonly"]) {
  test(`Enter on a chosen row or problem deletes nothing ${query}`, async ({ page, site }) => {
    await page.goto(site.url + query + fragment({ dialect: "begend", source: "begin @ end" }));
    await rows(page).first().click();
    for (const key of ["Enter", "Enter", "Shift+Enter"]) await page.keyboard.press(key);
    await problems(page).first().getByRole("button").press("Enter");
    await page.keyboard.press("Enter");
    await expectCode(page, "begin @ end");
    for (const key of ["End", "Enter", "x", "Shift+Enter", "y", "z", "Backspace"])
      await page.keyboard.press(key);
    await expectCode(page, query ? "begin @ end" : "begin @ end\nx\ny");
  });
}

test("two tabs that start from one draft both keep their work when closed", async ({
  app,
  context,
  site,
}) => {
  await setCode(app, "begend", "first");
  const second = await tab(context, site.url);
  await append(editor(second), " two");
  await append(editor(app), " one");
  await Promise.all([second.close(), app.close()]);
  const third = await tab(context, site.url);
  await expectCode(third, "first one");
  await openEarlier(third, "first two");
  await expectCode(third, "first two");
  await openEarlier(third, "first one");
  await expectCode(third, "first one");
});

test("a tab that only waits keeps its work while another edits it away", async ({ app, context, site }) => {
  await setCode(app, "begend", "keep me");
  const second = await tab(context, site.url);
  await editor(second).press("End");
  for (const _ of "keep me") await second.keyboard.press("Backspace");
  await expect(button(second, "Earlier work")).toBeVisible();
  await app.close();
  await openEarlier(second, "keep me");
  await expectCode(second, "keep me");
});

test("two tabs that edit one dialect keep both versions", async ({ app, context, site }) => {
  await setCode(app, "begend", "go one two");
  await openFile(app, "mine.toml", rules("go"));
  await expect(rulesEditor(app)).toBeVisible();
  const second = await tab(context, site.url);
  await button(second, "Rules").click();
  await append(rulesEditor(second), '\nTWO = "two"');
  await expect(app.getByText("Another tab has changed this dialect")).toBeVisible();
  await app.reload();
  await expectKinds(app, "GO ERROR ERROR EOF");
  await button(app, "Rules").click();
  await append(rulesEditor(app), '\nONE = "one"');
  await expectKinds(app, "GO ONE ERROR EOF");
  await expect(picker(second).locator("optgroup").last().locator("option")).toHaveText(["Mine", "Mine (2)"]);
  await Promise.all([second.close(), app.close()]);
  const third = await tab(context, site.url);
  await expectKinds(third, "GO ONE ERROR EOF");
  await picker(third).selectOption({ label: "Mine" });
  await expectKinds(third, "GO ERROR TWO EOF");
});

test("edits to a link outlast its tab, and the link's own code is a click away", async ({
  context,
  site,
}) => {
  const first = await tab(context, site.url + LINK);
  await append(editor(first), " mine");
  await first.close();
  const second = await tab(context, site.url + LINK);
  await expectCode(second, "a -> b mine");
  await button(second, "Show it without my edits").click();
  await expectCode(second, "a -> b");
  await second.close();
  const plain = await tab(context, site.url);
  await openEarlier(plain, "a -> b mine");
  await expectKinds(plain, "IDENT ASSIGN_ARROW IDENT IDENT EOF");
});

for (const [name, replace] of Object.entries({
  "an example": (page) => example(page, "hello.bg"),
  "a file": (page) => openFile(page, "other.cpy", "let other;"),
  "a paste over all of it": (page) => paste(editor(page), "other"),
})) {
  test(`typed code that ${name} replaces can be opened after a reload`, async ({ app }) => {
    await expect(button(app, "Earlier work")).toHaveCount(0);
    await setCode(app, "begend", "my -> work");
    await replace(app);
    await expect(editor(app)).not.toContainText("my -> work");
    await app.reload();
    await openEarlier(app, "my -> work");
    await expectCode(app, "my -> work");
    await expect(picker(app)).toHaveValue("begend");
  });
}

test("rules that are pasted over can be opened after a reload", async ({ app }) => {
  await setCode(app, "begend", "go stop");
  await button(app, "Rules").click();
  await button(app, "Blank template").click();
  await paste(rulesEditor(app), rules("go"));
  await expectKinds(app, "GO ERROR EOF");
  await paste(rulesEditor(app), rules("stop"));
  await expectKinds(app, "ERROR STOP EOF");
  await app.reload();
  await openEarlier(app, "go stop");
  await expectKinds(app, "GO ERROR EOF");
});

test("the list of earlier work stays short, and neither experiments nor files push out a program", async ({
  app,
}) => {
  await paste(editor(app), "let homework = 1;");
  for (let number = 10; number < 40; number++) await paste(editor(app), `try${number}`);
  for (let number = 0; number < 12; number++) {
    await openFile(app, "a.pmf0", `file${number}`);
    await expectCode(app, `file${number}`);
  }
  await button(app, "Earlier work").click();
  const tries = Array.from({ length: 20 }, (_, index) => `try${39 - index}`);
  await expect(earlier(app).locator("pre")).toHaveText([...tries, "let homework = 1;"]);
});

test("a listing that is typed over can be opened again", async ({ app }) => {
  await button(app, "Check my lexer").click();
  const listing = app.getByRole("textbox", { name: "What your lexer printed" });
  for (const text of ["my long listing", "x"]) await listing.fill(text);
  await openEarlier(app, "my long listing");
  await expect(listing).toHaveValue("my long listing");
});

test("a file that was only opened makes room for typed work", async ({ app, context, site }) => {
  await openFile(app, "a.pmf0", "file ".repeat(200));
  await expect(editor(app)).toContainText("file");
  await fillStorage(app);
  await app.close();
  const next = await tab(context, site.url + LINK);
  await append(editor(next), " mine");
  await next.close();
  await expectCode(await tab(context, site.url + LINK), "a -> b mine");
});

test("earlier work can be deleted, and brought back while the list is open", async ({ app }) => {
  for (const text of ["one", "two", "three"]) await paste(editor(app), text);
  await button(app, "Earlier work").click();
  for (const index of [0, 1]) await button(earlier(app).nth(index), "Delete").click();
  await button(earlier(app).nth(1), "Undo").click();
  await app.reload();
  await button(app, "Earlier work").click();
  await expect(earlier(app).locator("pre")).toHaveText(["one"]);
});

test("a long listing and its template outlast a reload", async ({ app }) => {
  await setCode(app, "begend", "a");
  await button(app, "Check my lexer").click();
  const listing = app.getByRole("textbox", { name: "What your lexer printed" });
  const long = `IDENT a${" ".repeat(60_000)}`;
  await listing.fill(long);
  await app.getByRole("textbox", { name: "Template" }).fill("{ignore}Done\n{kind} {text}");
  await app.reload();
  await button(app, "Check my lexer").click();
  await expect(listing).toHaveValue(long);
  await expect(app.getByRole("textbox", { name: "Template" })).toHaveValue("{ignore}Done\n{kind} {text}");
});

for (const [place, address] of Object.entries({ "the page": "", "an embed": `?embed${LINK}` })) {
  test(`${place} says that saving has stopped, beside any notice and until it goes on`, async ({
    page,
    site,
  }) => {
    await page.goto(site.url + address);
    await fillStorage(page);
    await paste(editor(page), "a – b");
    const warning = page.getByRole("alert").filter({ hasText: "Saving has stopped" });
    await expect(warning).toBeVisible();
    await button(page, "Fix all").click();
    await expect(button(page, "Undo")).toBeVisible();
    await expect(warning).toBeVisible();
    await page.reload();
    await expectCode(page, "a - b");
    await expect(warning).toBeVisible();
    await page.evaluate(() => localStorage.clear());
    await append(editor(page), "c");
    await expect(warning).toHaveCount(0);
  });
}

test("code that is replaced while the storage is full is held until there is room", async ({ app }) => {
  await fillStorage(app);
  await setCode(app, "begend", "unsaved");
  await example(app, "hello.bg");
  await expect(app.getByRole("alert")).toContainText("Saving has stopped");
  await app.evaluate(() => localStorage.clear());
  await example(app, "fizz.bg");
  await expect(app.getByRole("alert")).toHaveCount(0);
  await app.reload();
  await openEarlier(app, "unsaved");
  await expectCode(app, "unsaved");
});

test("a dialect that the storage will not take is not called saved", async ({ app }) => {
  await openFile(app, "mine.toml", rules("go"));
  await expect(app.getByText("Saved in this browser")).toBeVisible();
  await fillStorage(app);
  await append(rulesEditor(app), `\nSTOP = "${"stop".repeat(15)}"`);
  await expect(button(app, "Save in this browser")).toBeVisible();
  await expect(app.getByText("Saving has stopped")).toBeVisible();
});

test("Undo after a fix leaves rules that were edited since", async ({ app }) => {
  await setCode(app, "cpy", "go – 1");
  await openFile(app, "mine.toml", 'format = 1\nid = "mine"\nextends = "cpy"\n[keywords]');
  await expect(rulesEditor(app)).toBeVisible();
  await button(app, "Fix all").click();
  await append(rulesEditor(app), '\nGO = "go"');
  await expectKinds(app, "GO Minus IntLiteral EndOfFile");
  await button(app, "Undo").click();
  await expectKinds(app, "GO ERROR IntLiteral EndOfFile");
  await expect(rulesEditor(app)).toContainText('GO = "go"');
});

for (const release of ["first", "second"]) {
  test(`drafts in their ${release} layout open where they belong`, async ({ context, site }) => {
    const stored = JSON.parse(readFileSync(`tests/browser/frozen/drafts-${release}.json`, "utf8"));
    const page = await tab(context, site.url);
    await page.evaluate((areas) => {
      for (const [area, slots] of Object.entries(areas))
        for (const [key, value] of Object.entries(slots)) window[area].setItem(key, JSON.stringify(value));
    }, stored);
    for (const [address, code] of [
      [LINK, "a -> b in a link"],
      [`?embed&exercise=week-1${fragment({ dialect: "begend", source: "exercise" })}`, "exercise done"],
      ["", "my own"],
    ]) {
      await page.goto(site.url + address);
      await expectCode(page, code);
    }
    await page.close();
    const next = await tab(context, site.url);
    for (const code of ["exercise done", "a -> b in a link"]) {
      await openEarlier(next, code);
      await expectCode(next, code);
    }
  });
}
