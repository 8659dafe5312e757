// "Check my lexer", when it is given rules.
import {
  button,
  differences,
  downloaded,
  dropFile,
  editor,
  expect,
  expectCode,
  expectKinds,
  fragment,
  openEarlier,
  picker,
  setCode,
  test,
} from "./support/index.js";
import {
  ANTLR,
  FLEX,
  JFLEX,
  RUSSIAN_COMMENT,
  SIGNED_FLEX,
  SIGNED_RULE,
  WINDOWS_FLEX,
} from "./support/rule-files.js";

const box = (page) => editor(page, "What your lexer printed");
const selected = (page) =>
  box(page).evaluate(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd));
const expectVerdict = (page, verdict) => expect(page.locator(`.verdict.is-${verdict}`)).toBeVisible();

async function compare(page, file) {
  await setCode(page, "c-minus", "my own code");
  await button(page, "Check my lexer").click();
  await box(page).fill(file);
}

test("a flex file is run, compared, and followed from a difference to its line", async ({ app }) => {
  await setCode(app, "c-minus", "a-1");
  await button(app, "Rules").click();
  await editor(app, "Paste a file").fill(SIGNED_FLEX);
  await expectKinds(app, "NAME NUMBER EOF");

  await button(app, "Check my lexer").click();
  await box(app).fill(SIGNED_FLEX);
  await expect(app.getByText("This file is the chosen dialect itself.")).toBeVisible();
  await picker(app).selectOption("c-minus");
  await expectVerdict(app, "differs");
  await expect(differences(app)).toHaveCount(1);
  await expect(differences(app).locator("dd")).toHaveText([/^-\d$/, /^SUB - INTEGER \d/, /^NUMBER -\d/]);
  await button(app, "Go to line 23").click();
  await expect(box(app)).toBeFocused();
  expect(await selected(app)).toBe(SIGNED_RULE);
  expect(await box(app).evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0);

  await app.keyboard.insertText("{DIGIT}+ return NUMBER;");
  await expectVerdict(app, "agrees");
  await expect(differences(app)).toHaveCount(0);
});

test("a difference's input goes into the editor, and the typed code is kept", async ({ app }) => {
  await compare(app, SIGNED_FLEX);
  const input = await differences(app).locator("dd").first().textContent();
  await button(app, "Load into the editor").click();
  await expectCode(app, input);
  await expectKinds(app, "SUB INTEGER EOF");
  await expect(box(app)).toHaveValue(SIGNED_FLEX);
  await app.reload();
  await openEarlier(app, "my own code");
  await expectCode(app, "my own code");
});

test("an input with a CR is offered as a file, since the editor cannot hold it", async ({ app }) => {
  await compare(app, FLEX.replace(String.raw`\t\r\n`, String.raw`\t\n`));
  const difference = differences(app).filter({ hasText: "cannot hold this input" });
  await expect(difference.locator("dd").first()).toContainText(String.raw`\r`);
  await expect(button(difference, "Load into the editor")).toHaveCount(0);
  expect(String(await downloaded(app, button(difference, "Download the input")))).toContain("\r");
});

test("a file with CRLF in a code page, dropped on the panel, is compared and is not the dialect", async ({
  app,
}) => {
  await compare(app, "");
  await dropFile(app.getByText("Run your lexer"), "scanner.l", WINDOWS_FLEX);
  await expectVerdict(app, "agrees");
  await expect(box(app)).toHaveValue(`${RUSSIAN_COMMENT}\n${FLEX}`);
  await expect(picker(app)).toHaveValue("c-minus");
});

test("JFlex, ANTLR and dialect files are compared too, and a listing is still checked", async ({ app }) => {
  await compare(app, "");
  const dialect = 'format = 1\nid = "mine"\nextends = "c-minus"\n[keywords]\nDO = "do"\n';
  for (const [name, file, kind] of [
    ["Sums.flex", JFLEX, "WORD"],
    ["Sums.g4", ANTLR, "ID"],
    ["mine.toml", dialect, "DO"],
  ]) {
    const [chooser] = await Promise.all([
      app.waitForEvent("filechooser"),
      button(app, "Open a rule file").click(),
    ]);
    await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(file) });
    await expect(differences(app).getByText(kind, { exact: true }).first()).toBeVisible();
  }
  await box(app).fill("my\nown\ncode");
  await expectVerdict(app, "agrees");
  await expect(app.getByText("How the listing was read")).toBeVisible();
});

test("what cannot be proved is listed, and the verdict is not that they are equal", async ({ app }) => {
  const rule = "[A-Za-z]+ return lookup(yytext);";
  await compare(app, FLEX.replace("[A-Za-z]+       return NAME;", rule));
  await expectVerdict(app, "unclear");
  await button(app.getByRole("list", { name: "Undecided" }), "Go to line 22").click();
  expect(await selected(app)).toBe(rule);
});

test("a refusal and the file's own findings lead to their places", async ({ app }) => {
  await compare(app, `/* 😀 */\n${FLEX.replace("[A-Za-z]+ ", "{LETTER}+ ")}`);
  await expect(app.getByText("so they cannot be compared")).toBeVisible();
  await app.getByRole("button", { name: /23:1 .*LETTER/ }).click();
  expect(await selected(app)).toBe("{LETTER}");

  await box(app).fill(FLEX.replace("{DIGIT}+   ", "do return DO;\n{DIGIT}+   "));
  await app.getByText("Warnings about the file itself").click();
  await app.getByRole("button", { name: /23:1 do can never win/ }).click();
  expect(await selected(app)).toBe("do");
});

test("a read-only exercise compares, and leaves its code alone", async ({ page, site }) => {
  await page.goto(
    `${site.url}?embed&readonly&fixed${fragment({ dialect: "c-minus", source: "a", panel: "check" })}`,
  );
  await box(page).fill(SIGNED_FLEX);
  await expect(button(page, "Go to line 23")).toBeVisible();
  await expect(button(page, "Load into the editor")).toHaveCount(0);
});

for (const lang of ["el", "sr", "ru"]) {
  test(`the comparison and the findings have words in ${lang}`, async ({ page, site }) => {
    await page.goto(
      `${site.url}?lang=${lang}${fragment({ dialect: "c-minus", source: "a", panel: "check" })}`,
    );
    await page.locator(".panel textarea").fill(SIGNED_FLEX);
    await expectVerdict(page, "differs");
    await expect(page.locator(".panel .finding")).not.toHaveCount(0);
    await expect(page.locator(".panel")).not.toContainText(/[a-z]{4}\.[a-z]{4}|\bthe\b/);
  });
}
