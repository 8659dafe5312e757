// The categories' colours, as people with each kind of colour vision see them.
import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  lrgb,
  wcagContrast,
} from "culori";
import { expect, fragment, rows, test } from "./support/index.js";

const SOURCE = 'if name 1 "a" true + ;';
const COMMONEST = ["identifier", "operator", "punctuation"];

/** Machado's matrices, which culori has, are for linear light. */
const onLinearLight = (filter) => (colour) => ({ ...filter({ ...lrgb(colour), mode: "rgb" }), mode: "lrgb" });
const VISIONS = {
  typical: lrgb,
  protanopia: onLinearLight(filterDeficiencyProt()),
  deuteranopia: onLinearLight(filterDeficiencyDeuter()),
  tritanopia: onLinearLight(filterDeficiencyTrit()),
};

/** In CIEDE2000, where about 2 is the least that can be seen. */
function leastDifference(vision, categories) {
  if (categories.every((category) => COMMONEST.includes(category))) return 20;
  return vision === "typical" ? 17 : 8;
}

const coloursOf = (tokens) =>
  tokens.evaluateAll((all) =>
    all.map((token) => [[...token.classList].at(-1), getComputedStyle(token).color]),
  );

for (const theme of ["light", "dark"]) {
  test(`any two categories part in the ${theme} theme, also with colour blindness`, async ({
    page,
    site,
  }) => {
    await page.goto(`${site.url}?theme=${theme}${fragment({ dialect: "pmf0", source: SOURCE })}`);
    await expect(rows(page)).toHaveCount(8);
    const colours = await coloursOf(page.locator(".lexeme:not(:empty)"));
    expect(new Set(colours.map(([category]) => category)).size).toBe(7);
    expect(await coloursOf(page.locator(".cm-line .token"))).toEqual(colours);

    const pairs = colours.flatMap((one, index) => colours.slice(index + 1).map((other) => [one, other]));
    for (const [vision, see] of Object.entries(VISIONS))
      for (const [[one, first], [other, second]] of pairs)
        expect(
          differenceCiede2000()(see(first), see(second)),
          `${one} and ${other}, ${vision}`,
        ).toBeGreaterThan(leastDifference(vision, [one, other]));

    // Above the usual 4.5, since a projector washes colours out.
    const paper = await page.locator(".lexlab").evaluate((root) => getComputedStyle(root).backgroundColor);
    for (const [category, colour] of colours)
      expect(wcagContrast(colour, paper), category).toBeGreaterThan(5.5);
  });
}
