// Using the page without a mouse, or with a screen reader.
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** The axe that AxeBuilder brings, at half the size. */
const axeSource = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
/** Every rule still runs on every element, but those that pass are not described. */
const AXE_OPTIONS = { resultTypes: ["violations"] };

/** AxeBuilder reaches into frames, but it opens a second page and loads axe into both at every call. */
async function violationsIn(page) {
  if (page.frames().length > 1) {
    const builder = new AxeBuilder({ page, axeSource }).options(AXE_OPTIONS).exclude(".preview iframe");
    return (await builder.analyze()).violations;
  }
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axeSource);
  return page.evaluate(async (options) => (await axe.run(options)).violations, AXE_OPTIONS);
}

export async function expectAccessible(page) {
  const violations = await violationsIn(page);
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  for (const root of await page.locator("html, .lexlab").all())
    expect(await root.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
}

export async function tabTo(target) {
  const hasFocus = () => target.evaluate((element) => element.matches(":focus"));
  for (let presses = 0; presses < 60 && !(await hasFocus()); presses++)
    await target.page().keyboard.press("Tab");
  await expect(target).toBeFocused();
}

export async function pressByKeys(target) {
  await tabTo(target);
  await target.page().keyboard.press("Enter");
}
