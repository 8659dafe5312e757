// Colours, completion, help, the margin, and the tie between a rule and its tokens.
import { expectAccessible, pressByKeys, tabTo } from "./support/access.js";
import { expect, expectKinds, fragment, mistakes, paste, rows, rulesEditor, test } from "./support/index.js";
import { LANGUAGES, translator } from "./support/messages.js";
import { FLEX, RULE_FILES, SOURCE } from "./support/rule-files.js";

const NAME_RULE = ["[[rule]]", 'kind = "NAME"', 'category = "identifier"', "pattern = '[a-z]+'"];
const FILE = ["format = 1", 'id = "mine"', "[keywords]", 'IF = "if"', ...NAME_RULE, ""].join("\n");

const content = (page) => page.locator(".panel .cm-content");
const helpLine = (page) => page.locator(".help-line");
const chosenRule = (page) => page.locator(".chosen-rule");
const line = (page, text) => content(page).locator(".cm-line", { hasText: text });

async function open(page, site, { file = FILE, source = "if a b", lang = "en" } = {}) {
  await page.goto(`${site.url}?lang=${lang}${fragment({ own: { file }, source, panel: "rules" })}`);
  await expect(content(page).locator(".token").first()).toBeVisible();
}

/** The list takes no key in its first moments, so that fast typing is not caught by it. */
async function complete(page, typed, option) {
  await page.keyboard.type(typed);
  const offered = page.getByRole("option", { name: option, exact: true });
  await expect(offered).toHaveAttribute("aria-selected", "true");
  await page.waitForTimeout(100);
  await page.keyboard.press("Enter");
}

for (const [index, lang] of LANGUAGES.entries()) {
  const t = translator(lang);

  test(`in ${lang}, the keyboard writes a rule with completion and help`, async ({ page, site }) => {
    test.slow();
    await page.emulateMedia({ colorScheme: index % 2 ? "light" : "dark" });
    await open(page, site, { source: "if 12 a 3", lang });
    await tabTo(content(page));
    await page.keyboard.press("ControlOrMeta+End");
    await complete(page, "[[r", "[[rule]]");
    await page.keyboard.type("\nca");
    await expect(page.getByRole("listbox", { name: t("rules.completions") })).toBeVisible();
    await expect(helpLine(page)).toContainText(t("rule-key.category"));
    await expect(page.locator(".cm-lint-marker-error")).toBeVisible();
    await expectAccessible(page);
    await complete(page, "t", "category");
    await complete(page, "nu", '"number"');
    await page.keyboard.type("\nkind = 'N'\npattern = '[0-9]+'");
    await expectKinds(page, "IF N NAME N EOF");
    await expect(page.locator(".cm-lint-marker")).toHaveCount(0);
    await expect(helpLine(page)).toContainText(t("rule-key.pattern"));

    await expect(helpLine(page)).toContainText(t("rules.tokens-of-rule", { count: 2 }));
    await expect(page.locator("tr.of-rule .column-text")).toHaveText(["12", "3"]);
    await expect(page.locator(".code-pane .of-rule")).toHaveText(["12", "3"]);
    await expectAccessible(page);

    await tabTo(page.locator(".table-scroller"));
    await page.keyboard.press("Home");
    await expect(chosenRule(page)).toHaveText(['IF = "if"']);
    await expect(helpLine(page)).toContainText(t("rules.origin-written", { kind: "IF", line: 4 }));
    await expect(page.locator(".of-rule")).toHaveCount(0);
    await expectAccessible(page);
  });
}

test("a dialect file has its colours even while it is broken", async ({ page, site }) => {
  await open(page, site, { file: `oops\n${FILE}# note` });
  await expect(line(page, "pattern").locator(".identifier")).toHaveText("pattern");
  await expect(line(page, "pattern").locator(".number")).toHaveText("[a-z]");
  await expect(line(page, "pattern").locator(".operator")).toHaveText("+");
  await expect(content(page).locator(".comment")).toHaveText("# note");
});

test("a finding has a sign beside its line, which tells it", async ({ page, site }) => {
  await open(page, site, { file: `${FILE}${NAME_RULE.join("\n").replace("NAME", "LATE")}` });
  const sign = page.locator(".cm-lint-marker-warning");
  const [beside, { y }] = [
    await sign.boundingBox(),
    await line(page, /./).and(page.locator(":has(.underline-warning)")).first().boundingBox(),
  ];
  expect(Math.abs(beside.y - y)).toBeLessThan(8);
  await sign.hover();
  await expect(page.locator(".cm-tooltip")).toContainText("LATE can never win");
  await pressByKeys(mistakes(page).getByRole("button"));
  await expect(rulesEditor(page)).toBeFocused();
});

test("a finding that appears does not cover the line that is being typed", async ({ page, site }) => {
  await open(page, site, { file: FILE + "# note\n".repeat(60) });
  await content(page).press("ControlOrMeta+End");
  await page.keyboard.insertText("ending = 1");
  await expect(mistakes(page)).toContainText("Unknown key ending");
  await expect(line(page, "ending")).toBeInViewport({ ratio: 0.9 });
});

test("both editors have their styles under a policy without inline ones", async ({ page, host }) => {
  const headers = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  await open(page, await host({ headers }), { file: `${FILE}oops` });
  await expect(page.locator(".cm-lint-marker-error")).toBeVisible();
  for (const pane of [".code-pane", ".panel"])
    await expect(page.locator(`${pane} .cm-scroller`)).toHaveCSS("display", "flex");
});

test("Ctrl+Space lists what may come next, and Escape closes the list", async ({ page, site }) => {
  await open(page, site);
  await content(page).press("ControlOrMeta+End");
  await page.keyboard.press("Control+Space");
  await expect(page.getByRole("option", { name: "followed_by" })).toBeAttached();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("listbox")).toHaveCount(0);
  await expect(rulesEditor(page)).toBeFocused();
});

for (const { tool, file } of RULE_FILES) {
  test(`${tool}: patterns have colours, and tokens and rules lead to each other`, async ({ page, site }) => {
    await open(page, site, { file, source: SOURCE });
    const digits = content(page).locator(".number", { hasText: "[0-9]" });
    await expect(digits).toHaveText("[0-9]");
    await rows(page).nth(2).click();
    await expect(chosenRule(page)).toHaveText([/\+ +return NUMBER|sym.DIGITS|INT:/]);
    await expect(chosenRule(page)).toBeInViewport();
    await content(page).locator(".number", { hasText: "a-z" }).click();
    await expect(page.locator("tr.of-rule .column-text")).toHaveText(["a"]);
    await expect(chosenRule(page)).toHaveCount(0);
  });
}

test("a token without a rule in the file says where it comes from", async ({ page, site }) => {
  await open(page, site, { file: 'format = 1\nid = "mine"\nextends = "cpy"', source: "let §" });
  for (const [row, reason] of [
    "the dialect that this file extends",
    "No rule matches",
    "adds it itself",
  ].entries()) {
    await rows(page).nth(row).click();
    await expect(helpLine(page)).toContainText(reason);
  }
});

test("no rule is marked by the places of an older file", async ({ page, site }) => {
  await open(page, site);
  await paste(rulesEditor(page), "format =");
  await expect(page.getByText(/^Stale/)).toBeVisible();
  await rows(page).nth(1).click();
  await expect(rows(page).nth(1)).toHaveAttribute("aria-selected", "true");
  await expect(chosenRule(page)).toHaveCount(0);
});

for (const [notation, file] of Object.entries({ "a dialect file": FILE, "a flex file": FLEX })) {
  test(`taking text away under a finding in ${notation} throws nothing`, async ({ page, site, uncaught }) => {
    await open(page, site, { file });
    await content(page).press("ControlOrMeta+End");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.type('((( "x');
    await expect(page.locator(".cm-lint-marker").first()).toBeVisible();
    for (const key of ["ControlOrMeta+Shift+End", "Delete", ...Array(12).fill("Backspace")])
      await page.keyboard.press(key);
    for (const key of [
      "ControlOrMeta+a",
      "x",
      "Backspace",
      "ControlOrMeta+z",
      "ControlOrMeta+z",
      "ControlOrMeta+y",
    ])
      await page.keyboard.press(key);
    await paste(rulesEditor(page), FILE);
    await expectKinds(page, "IF NAME NAME EOF");
    expect(uncaught).toEqual([]);
  });
}

test("the tests see an uncaught error, and one that CodeMirror has caught", async ({ app, uncaught }) => {
  await app.evaluate(() => {
    const fail = (message) => () => {
      throw new Error(message);
    };
    setTimeout(fail("in a timer"));
    const { view } = document.querySelector(".cm-content").cmTile;
    view.requestMeasure({ read: fail("in the editor") });
  });
  await expect.poll(() => uncaught.toSorted()).toEqual(["in a timer", "in the editor"]);
  uncaught.length = 0;
});
