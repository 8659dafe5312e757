import { expectAccessible, tabTo } from "./support/access.js";
import {
  button,
  editor,
  expect,
  expectKinds,
  openMenu,
  paste,
  picker,
  press,
  rows,
  test,
} from "./support/index.js";
import { SIGNED_FLEX } from "./support/rule-files.js";

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 360],
]) {
  test(`no axe violations in ${colorScheme} at ${width} px, in any panel or dialog`, async ({ app }) => {
    test.slow();
    await app.emulateMedia({ colorScheme });
    await app.setViewportSize({ width, height: 768 });
    await expectAccessible(app);
    await paste(editor(app), "typed");
    await app.getByRole("combobox", { name: "Example" }).selectOption("errors.pmf0");
    await rows(app).nth(2).click();
    for (const [name, content] of [
      ["Reference", ".reference"],
      ["Why this token?", ".diagram"],
      ["Check my lexer", ".panel textarea"],
      ["Rules", ".ways"],
      ["Blank template", ".panel .cm-content"],
      ["Earlier work", "dialog pre"],
      ["Export", "dialog textarea"],
      ["Share", "dialog textarea"],
      ["Embed", "dialog textarea"],
    ]) {
      if (name === "Earlier work" && width < 640) await openMenu(app);
      await press(app, name);
      await expect(app.locator(content)).toBeVisible();
      await expectAccessible(app);
      await app.keyboard.press("Escape");
    }
  });

  test(`no axe violations in ${colorScheme} at ${width} px, with a flex file`, async ({ app }) => {
    await app.emulateMedia({ colorScheme });
    await app.setViewportSize({ width, height: 768 });
    await button(app, "Rules").click();
    await editor(app, "Paste a file").fill(SIGNED_FLEX);
    await app.getByText("Kinds and their categories").click();
    await expectAccessible(app);
    await picker(app).selectOption("c-minus");
    await button(app, "Check my lexer").click();
    await editor(app, "What your lexer printed").fill(
      SIGNED_FLEX.replace("return NAME", "return lookup(yytext)"),
    );
    await app.getByText("Warnings about the file itself").click();
    await expectAccessible(app);
  });
}

test("the embedded view has no axe violations", async ({ page, site }) => {
  await page.goto(`${site.url}?embed&dialect=cpy&theme=dark`);
  await expect(rows(page).first()).toBeVisible();
  await expectAccessible(page);
});

test("the keyboard alone does the main job", async ({ app }) => {
  await tabTo(picker(app));
  await app.keyboard.type("CPY");
  await expect(picker(app)).toHaveValue("cpy");
  await tabTo(editor(app));
  await app.keyboard.press("ControlOrMeta+a");
  await app.keyboard.type("1 – 2");
  await tabTo(button(app, "Fix all"));
  await app.keyboard.press("Enter");
  await expectKinds(app, "IntLiteral Minus IntLiteral EndOfFile");
  await tabTo(app.locator(".table-scroller"));
  await app.keyboard.press("End");
  await expect(rows(app).last()).toHaveAttribute("aria-selected", "true");
});
