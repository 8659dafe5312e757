// Hebrew and Arabic run from right to left, but the tokens around them must not.
import { editor, expect, expectCode, fragment, rulesEditor, test } from "./support/index.js";

async function expectLeftToRight(tokens) {
  const boxes = await tokens.evaluateAll((all) => all.map((token) => token.getBoundingClientRect().toJSON()));
  expect(boxes.length).toBeGreaterThan(3);
  for (const [index, box] of boxes.slice(1).entries())
    expect(box.left + 1).toBeGreaterThan(boxes[index].right);
}

for (const source of [
  'f("שלום", 1, "עולם");',
  '"مرحبا" + 12 < "عالم" - 3',
  'a = "אב" /* גד */ + 1 + "הו',
  "אב + 1 - גד",
  '"\u202eab" + 1 < "\u2067cd" - 2',
]) {
  test(`the tokens of ${JSON.stringify(source)} stand in scan order`, async ({ page, site }) => {
    await page.goto(site.url + fragment({ dialect: "pmf0", source }));
    const tokens = page.locator(".cm-line .token:not(.token *)");
    await expect(tokens.first()).toBeVisible();
    await expectLeftToRight(tokens);
  });
}

test("the caret moves through the tokens in the order in which they are shown", async ({ page, site }) => {
  await page.goto(site.url + fragment({ dialect: "pmf0", source: '"אב", 1, "גד"' }));
  await expect(page.locator(".cm-line .number")).toBeVisible();
  await editor(page).press("Home");
  await page.locator(".cm-line .number").dblclick();
  for (const key of ["ArrowRight", "ArrowRight", "x"]) await page.keyboard.press(key);
  await expectCode(page, '"אב", 1,x "גד"');
});

test("the strings of a dialect file stand in the order in which they are written", async ({ page, site }) => {
  const file = 'format = 1\nid = "mine"\n[keywords]\nIF = ["אם", "כאשר", "לו"]';
  await page.goto(site.url + fragment({ own: { file }, source: "", panel: "rules" }));
  const tokens = rulesEditor(page).locator(".cm-line").last().locator(".token");
  await expect(tokens).toHaveCount(4);
  await expectLeftToRight(tokens);
});
