// A phone, and the column of a course page.
import { expectAccessible, tabTo } from "./support/access.js";
import { coursePage, expect, fragment, openFile, paste, rows, test } from "./support/index.js";
import { LANGUAGES } from "./support/messages.js";

const PHONE = { width: 390, height: 664 };
const LONG = "a long string that no column of a small table has room for";
const SOURCE = `sum = 4782 + 0x12AE;\nwrite "${LONG}";`;
const WORK = fragment({ dialect: "pmf0", source: SOURCE });
const CELLS = ".column-kind, .column-text, .column-position, .column-value";

const SPACES = {
  "a phone": async (page, site, lang) => {
    await page.setViewportSize(PHONE);
    await page.goto(`${site.url}?lang=${lang}${WORK}`);
    return page;
  },
  "a frame of 700 px": async (page, site, lang) => {
    const frame = `<iframe title="Lexlab" width="700" height="520" src="index.html?embed&lang=${lang}${WORK}"></iframe>`;
    site.files["/course.html"] = coursePage(`<main><h1>Week 1</h1>${frame}</main>`);
    await page.goto(`${site.url}course.html`);
    return page.frameLocator("iframe");
  },
  "an element of 700 px": async (page, site, lang) => {
    const element = `<lexlab-playground lang="${lang}"><pre>${SOURCE}</pre></lexlab-playground>`;
    const body = `<main style="width: 700px"><h1>Week 1</h1>${element}</main>`;
    site.files["/course.html"] = coursePage(body, '<script src="embed.js"></script>');
    await page.goto(`${site.url}course.html`);
    return page;
  },
};

/** The texts of the cells that are not wholly in view, each with whether an ellipsis tells so. */
const cutCells = (scope) =>
  scope.locator("table.tokens").evaluate((table, selector) => {
    const { right } = table.parentElement.getBoundingClientRect();
    const isOutside = (cell) => cell.getBoundingClientRect().right > right || cell.clientWidth === 0;
    const cut = [...table.querySelectorAll(selector)].filter(
      (cell) => isOutside(cell) || cell.scrollWidth > cell.clientWidth,
    );
    return cut.map((cell) => [cell.textContent, !isOutside(cell) && getComputedStyle(cell).textOverflow]);
  }, CELLS);

for (const lang of LANGUAGES) {
  for (const [space, open] of Object.entries(SPACES)) {
    test(`in ${space} in ${lang}, a row is in view, and what is shortened can be opened`, async ({
      page,
      site,
    }) => {
      const scope = await open(page, site, lang);
      await expect(rows(scope).nth(4).locator(CELLS)).toHaveText(["T_IntConstant", "0x12AE", "1:14", "4782"]);
      const cut = await cutCells(scope);
      expect(cut.filter(([text, mark]) => mark !== "ellipsis" || !/^T_|a long/.test(text))).toEqual([]);
      expect(cut.filter(([text]) => text.includes(LONG))).toHaveLength(2);
      const scroller = scope.locator(".table-scroller");
      for (const part of [scroller, scope.locator(".legend")])
        expect(await part.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);

      await tabTo(scroller);
      for (const key of ["End", "ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
      await expect(scope.locator(".whole-row dd")).toHaveText(["T_StringConstant", `"${LONG}"`, LONG]);
      await expect(scope.locator(".whole-row dd").first()).toBeInViewport();
      await expectAccessible(page);
      await page.keyboard.press("ArrowDown");
      await expect(scope.locator(".whole-row")).toHaveCount(0);
    });
  }

  test(`on a phone in ${lang}, the code starts at the top and the table on the first screen`, async ({
    page,
    site,
  }) => {
    const code = page.locator(".code-pane .cm-content");
    const expectCodeAtTop = async () =>
      expect((await code.locator(".cm-line").first().boundingBox()).y).toBeLessThanOrEqual(150);
    await page.setViewportSize(PHONE);
    await page.goto(`${site.url}?lang=${lang}`);
    await expect(rows(page).first()).toBeVisible();
    await expect(page.locator(".introduction")).toBeVisible();
    await expectCodeAtTop();
    await expectAccessible(page);

    await paste(code, "a § b\n".repeat(60));
    await code.press("ControlOrMeta+Home");
    await expect(page.locator(".summary")).toContainText("60");
    await expectCodeAtTop();
    await expect(rows(page).first()).toBeInViewport({ ratio: 1 });

    await paste(code, "a");
    await expect(page.locator(".finding")).toHaveCount(0);
    await expect(rows(page).first()).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".introduction")).toBeVisible();

    // Now there is a file's name, an encoding and earlier work as well.
    await openFile(page, "the-second-exercise-of-the-week.txt", "a § b");
    await expect(page.locator(".code-pane h2").first()).toContainText("the-second");
    await expect(page.locator(".notice")).toBeInViewport();
    await expectCodeAtTop();
    await page.reload();
    await expect(rows(page).first()).toBeVisible();
    await expectCodeAtTop();
  });
}

test.describe("by touch", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  for (const [way, landing] of [".sentences", ".panel textarea", ".panel .cm-editor"].entries()) {
    test(`way in ${way + 1} lands in view`, async ({ app }) => {
      await app.locator(".ways-in button").nth(way).tap();
      await expect(app.locator(".diagram, .verdict, .all-well")).toBeVisible();
      await expect(app.locator(landing).first()).toBeInViewport({ ratio: 0.9 });
    });
  }

  test("choosing a row does not scroll the page back to the code", async ({ app }) => {
    await app.locator(".legend").scrollIntoViewIfNeeded();
    await rows(app).nth(6).tap();
    await expect(app.locator(".cm-line .chosen")).toHaveText("in");
    await app.evaluate(() => new Promise(requestAnimationFrame));
    await expect(app.locator(".legend")).toBeInViewport();
  });

  test("a shortened row opens in view", async ({ page, site }) => {
    await page.goto(site.url + WORK);
    await rows(page).nth(7).locator(".column-value").tap();
    await expect(page.locator(".whole-row dd").last()).toHaveText(LONG);
    await expect(page.locator(".whole-row dd").last()).toBeInViewport({ ratio: 1 });
  });
});
