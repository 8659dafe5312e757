// A flex, JFlex or ANTLR file as the dialect.
import { readFileSync } from "node:fs";
import {
  button,
  downloaded,
  dropFile,
  editor,
  expect,
  expectCode,
  expectKinds,
  fragment,
  mistakes,
  openFile,
  partsOf,
  paste,
  picker,
  press,
  rows,
  rulesEditor,
  shareLink,
  test,
} from "./support/index.js";
import {
  ANTLR,
  FLEX,
  JFLEX,
  RULE_FILES,
  RUSSIAN_COMMENT,
  SOURCE,
  WINDOWS_FLEX,
} from "./support/rule-files.js";

const ownDialects = (page) => picker(page).locator("optgroup").last().locator("option");
const FLEX_KINDS = RULE_FILES[0].kinds;

async function pasteRules(page, file) {
  await paste(editor(page), SOURCE);
  await button(page, "Rules").click();
  await editor(page, "Paste a file").fill(file);
}

for (const { tool, file, name, kinds } of RULE_FILES) {
  test(`a pasted ${tool} file gives the table, is explained, shared and downloaded`, async ({
    app,
    stranger,
  }) => {
    await pasteRules(app, file);
    await expectKinds(app, kinds);
    await expect(rulesEditor(app)).toBeFocused();
    await expect(ownDialects(app)).toHaveText([name]);
    const [download] = await Promise.all([app.waitForEvent("download"), button(app, "Download").click()]);
    expect(download.suggestedFilename()).toBe(name);
    expect(readFileSync(await download.path(), "utf8")).toBe(file);

    await rows(app).first().click();
    await button(app, "Why this token?").click();
    await expect(app.locator(".sentences")).toContainText(kinds.split(" ")[1]);
    await stranger.goto(await shareLink(app));
    await expectKinds(stranger, kinds);
    await app.reload();
    await expectKinds(app, kinds);
  });
}

test("the importer is loaded only when such a file turns up", async ({ app, site }) => {
  await paste(editor(app), SOURCE);
  await button(app, "Check my lexer").click();
  await editor(app, "What your lexer printed").fill("if\na\n12");
  await expect(app.locator(".verdict")).toBeVisible();
  await button(app, "Rules").click();
  await button(app, "Blank template").click();
  await expect(app.getByText("The rules compile.")).toBeVisible();
  expect(partsOf(site)).not.toContain("importer");
  await paste(rulesEditor(app), FLEX);
  await expectKinds(app, FLEX_KINDS);
  expect(partsOf(site).filter((part) => part === "importer")).toHaveLength(1);
  await picker(app).selectOption("cpy");
  await expect(ownDialects(app)).toHaveText(["scanner.l"]);
});

test("opened and dropped files are rules, and each is saved under its own name", async ({ app, site }) => {
  await paste(editor(app), SOURCE);
  await openFile(app, "ana.l", FLEX);
  await expectKinds(app, FLEX_KINDS);
  await dropFile(editor(app), "boris.LEX", FLEX.replace("NAME", "LABEL"));
  await expectKinds(app, "IF LABEL NUMBER EOF");
  await expectCode(app, SOURCE);
  expect(partsOf(site)).not.toContain("compiler");
  await app.reload();
  await expect(ownDialects(app)).toHaveText(["ana.l", "boris.LEX"]);
  await picker(app).selectOption({ label: "ana.l" });
  await expectKinds(app, FLEX_KINDS);

  await button(app, "Rules").click();
  await paste(rulesEditor(app), ANTLR);
  await expect(ownDialects(app)).toHaveText(["Sums.g4", "boris.LEX"]);
});

test("two pasted files of one name are both kept", async ({ app }) => {
  await pasteRules(app, FLEX);
  await expectKinds(app, FLEX_KINDS);
  await button(app, "New").click();
  await editor(app, "Paste a file").fill(FLEX.replace("NAME", "LABEL"));
  await expectKinds(app, "IF LABEL NUMBER EOF");
  await expect(ownDialects(app)).toHaveText(["scanner.l", "scanner.l (2)"]);
});

test("a source file does not take the place of the imported rules", async ({ app }) => {
  await pasteRules(app, FLEX);
  await expectKinds(app, FLEX_KINDS);
  await openFile(app, "test.cminus", "while x");
  await expectKinds(app, "WHILE NAME EOF");
});

for (const name of ["scanner.l", "scanner.txt"]) {
  test(`${name} with CRLF in a code page is read`, async ({ app }) => {
    await paste(editor(app), SOURCE);
    await button(app, "Rules").click();
    await app.locator(".ways input").setInputFiles({ name, mimeType: "text/plain", buffer: WINDOWS_FLEX });
    await expectKinds(app, FLEX_KINDS);
    await expect(rulesEditor(app).locator(".cm-line").first()).toHaveText(RUSSIAN_COMMENT);
  });
}

test("a refusal and a finding are shown at their lines, and the last good result stays", async ({ app }) => {
  await pasteRules(app, FLEX);
  await expectKinds(app, FLEX_KINDS);
  await paste(rulesEditor(app), FLEX.replace("[A-Za-z]+ ", "{LETTER}+ "));
  await expect(mistakes(app)).toContainText(/22:1 .*LETTER/);
  await app.reload();
  await expectKinds(app, FLEX_KINDS);
  await expect(app.getByText(/^Stale/)).toBeVisible();

  await button(app, "Rules").click();
  await paste(rulesEditor(app), FLEX.replace("{DIGIT}+   ", "do return DO;\n{DIGIT}+   "));
  await mistakes(app)
    .getByRole("button", { name: /23:1 do can never win/ })
    .click();
  await expect(rulesEditor(app)).toBeFocused();
  await expect(app.locator(".panel .underline-warning")).toHaveText("do");
});

test("a category is corrected in the file's text, and that can be undone", async ({ app }) => {
  await pasteRules(app, JFLEX);
  const word = rows(app).nth(1).locator(".column-kind");
  await expect(word).toHaveClass(/identifier/);
  await app.getByText("Kinds and their categories").click();
  const choice = app.getByRole("combobox", { name: "Category of WORD" });
  await choice.selectOption("string");
  await expect(word).toHaveClass(/string/);
  await expect(rulesEditor(app)).toContainText("/* lexlab: WORD is string */");
  await rulesEditor(app).press("ControlOrMeta+z");
  await expect(word).toHaveClass(/identifier/);
  await expect(choice).toHaveValue("identifier");
  expect(String(await downloaded(app, button(app, "Download")))).toBe(JFLEX);
});

test("it has a reference and generated tests", async ({ page, site }) => {
  await page.goto(site.url + fragment({ own: { file: FLEX }, source: SOURCE, panel: "reference" }));
  await expect(page.locator(".reference")).toContainText("REAL");
  await button(page, "Check my lexer").click();
  await page.getByText("Generated tests").click();
  await expect(editor(page, "The test's input")).toHaveValue(/\S/);
});

test("it goes into the element's snippet and into one file", async ({ app, stranger, host }) => {
  await pasteRules(app, FLEX);
  await expectKinds(app, FLEX_KINDS);
  await press(app, "Embed");
  await app.getByRole("combobox", { name: "Embed as" }).selectOption("element");
  await expect(editor(app, "Snippet")).toHaveValue(/data-dialect/);
  const files = {
    "/element.html": await editor(app, "Snippet").inputValue(),
    "/one.html": await downloaded(app, button(app, "Download as one file")),
  };
  const { origin } = await host({ folder: "/unused/", files });
  for (const path of Object.keys(files)) {
    await stranger.goto(origin + path);
    await expectKinds(stranger, FLEX_KINDS);
  }
});
