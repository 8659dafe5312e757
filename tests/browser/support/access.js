// Using the page without a mouse, or with a screen reader.
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).exclude(".preview iframe").analyze();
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
