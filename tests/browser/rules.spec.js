import {
  button,
  downloaded,
  expect,
  expectCode,
  expectKinds,
  fragment,
  mistakes,
  openFile,
  paste,
  picker,
  problems,
  rows,
  rulesEditor,
  setCode,
  shareLink,
  test,
} from "./support/index.js";

const HEAD = 'format = 1\nid = "mine"\nname = "Mine"\n';
const rule = (kind, pattern) =>
  `[[rule]]\nkind = "${kind}"\ncategory = "identifier"\npattern = '${pattern}'\n`;

async function writeRules(page, file) {
  await button(page, "Rules").click();
  await button(page, "Blank template").click();
  await paste(rulesEditor(page), file);
}

test("CPY with # comments gives the same table in a fresh profile", async ({ app, stranger }) => {
  await setCode(app, "cpy", "let x; # note");
  await expect(problems(app)).toHaveCount(1);
  await button(app, "Rules").click();
  await button(app, "Extend CPY").click();
  await rulesEditor(app).press("ControlOrMeta+End");
  await app.keyboard.type('[[rule]]\nkind = "HASH"\ncategory = "comment"\nopen = "#"');
  await expectKinds(app, "Let Identifier Semicolon EndOfFile");
  await stranger.goto(await shareLink(app));
  await expect(rows(stranger)).toHaveText(await rows(app).allTextContents());
  expect(await stranger.evaluate(() => localStorage.length)).toBe(0);
});

test("broken rules are shown at their place, and the last good result stays as stale", async ({ app }) => {
  await setCode(app, "cpy", "ab");
  await writeRules(app, HEAD + rule("WORD", "[a-z]+"));
  await expectKinds(app, "WORD EOF");
  await paste(rulesEditor(app), HEAD + rule("WORD", "[a-z]+").replace("pattern", "patern"));
  await expect(mistakes(app)).toContainText("7:1 Unknown key patern. Did you mean pattern?");
  await expect(app.locator(".panel .underline-error")).toHaveText("patern");
  await app.reload();
  await expectKinds(app, "WORD EOF");
  await expect(app.getByText(/^Stale/)).toBeVisible();
  await button(app, "Rules").click();
  await paste(rulesEditor(app), HEAD + rule("WORD", "[a-z]+") + rule("SHORT", "ab"));
  await expect(mistakes(app)).toContainText("SHORT can never win: WORD hides it, for example on ab");
  await expect(app.getByText(/^Stale/)).toHaveCount(0);
});

test("an own dialect is saved, exported, deleted and imported", async ({ app }) => {
  await setCode(app, "cpy", "ab");
  await writeRules(app, HEAD + rule("WORD", "[a-z]+"));
  await expectKinds(app, "WORD EOF");
  const file = await downloaded(app, button(app, "Download"));
  await picker(app).selectOption("begend");
  await app.reload();
  await picker(app).selectOption({ label: "Mine" });
  await expectKinds(app, "WORD EOF");
  await button(app, "Rules").click();
  await button(app, "Delete").click();
  await expect(picker(app).getByRole("option", { name: "Mine" })).toHaveCount(0);
  await openFile(app, "mine.toml", Buffer.from(`\uFEFF${String(file).replaceAll("\n", "\r\n")}`, "utf16le"));
  await expectKinds(app, "WORD EOF");
  await expectCode(app, "ab");
});

test("two dialects of one name can be told apart", async ({ app }) => {
  for (const pattern of ["a", "b"]) {
    await openFile(app, "mine.toml", HEAD + rule("WORD", pattern));
    await expect(rulesEditor(app)).toContainText(`'${pattern}'`);
  }
  await expect(picker(app).locator("optgroup").last().locator("option")).toHaveText(["Mine", "Mine (2)"]);
});

test("a copy of each built-in dialect compiles", async ({ app }) => {
  await button(app, "Rules").click();
  for (const id of await picker(app)
    .locator("option")
    .evaluateAll((options) => options.map(({ value }) => value))) {
    await picker(app).selectOption(id);
    await app.getByRole("button", { name: /^Copy / }).click();
    await expect(app.getByText("The rules compile.")).toBeVisible();
  }
});

test("a dialect's names and messages are text", async ({ page, site }) => {
  const file = `format = 1\nid = "x"\nname = "<b>bold</b>"\n[keywords]\n"<img/src=x>" = "a"\n[[rule]]\ncategory = "error"\ntext = "b"\nmessage = "<i>no</i>"`;
  await page.goto(site.url + fragment({ own: { file }, source: "a b", panel: "why" }));
  await expectKinds(page, "<img/src=x> ERROR EOF");
  await expect(problems(page)).toContainText("<i>no</i>");
  await expect(page.locator(".diagram")).toContainText("<img/src=x>");
  await expect(page.locator("img, i, b:text('bold')")).toHaveCount(0);
});

test("a linked dialect that would freeze the page is refused", async ({ page, site }) => {
  await page.goto(
    site.url +
      fragment({ own: { file: HEAD + rule("HUGE", "[ab]*a[ab]{30}") }, source: "a", panel: "rules" }),
  );
  await expect(mistakes(page)).toContainText(/HUGE.*20000 states/);
  await page.goto(
    site.url +
      fragment({
        own: { file: HEAD + rule("A", "a") + rule("B", "((a{1000}){10})*b") },
        source: "a".repeat(1 << 20),
      }),
  );
  await expect(page.getByText("read this text again too many times")).toBeVisible();
});
