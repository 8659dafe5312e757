import { readdirSync, readFileSync } from "node:fs";
import { expect, fragment, paste, setLanguage, test } from "./support/index.js";
import { catalogue } from "./support/messages.js";

const PLURAL = /\.(one|few|many|other)$/;
const FORMS = {
  en: ["one", "other"],
  el: ["one", "other"],
  sr: ["one", "few", "other"],
  ru: ["one", "few", "many"],
};

// A singular may leave its count unsaid.
const fields = (template) => [...new Set(template.match(/\{(?!count\})\w+\}/g))].sort();

for (const [language, forms] of Object.entries(FORMS)) {
  test(`${language} has every message, plural form and field`, () => {
    const expected = {};
    for (const [key, template] of catalogue("en")) {
      if (!PLURAL.test(key)) expected[key] = fields(template);
      else if (key.endsWith(".other"))
        for (const form of forms) expected[key.replace(PLURAL, `.${form}`)] = fields(template);
    }
    expect(
      Object.fromEntries([...catalogue(language)].map(([key, template]) => [key, fields(template)])),
    ).toEqual(expected);
  });
}

test("every message that the page names exists", () => {
  const keys = new Set([...catalogue("en").keys()].map((key) => key.replace(PLURAL, "")));
  const sections = new Set([...keys].map((key) => key.split(".")[0]));
  const files = readdirSync("web/page", { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const named = files.flatMap((file) => [
    ...readFileSync(`web/page/${file}`, "utf8").matchAll(/"(([a-z]+)\.(?!js"|html")[a-z.-]+)"/g),
  ]);
  const used = named.filter(([, , section]) => sections.has(section)).map(([, key]) => key);
  expect(used.length).toBeGreaterThan(100);
  expect(used.filter((key) => !keys.has(key))).toEqual([]);
});

test("`lang` chooses the language, with its plurals, and kinds stay as they are", async ({ page, site }) => {
  await page.goto(`${site.url}?lang=ru${fragment({ dialect: "begend", source: "@" })}`);
  for (const [count, words] of [
    [2, "2 ошибки"],
    [5, "5 ошибок"],
    [21, "21 ошибка"],
  ]) {
    await paste(page.locator(".cm-content"), "@ ".repeat(count));
    await expect(page.locator(".summary")).toHaveText(words);
  }
  await expect(page.locator("td.column-kind").first()).toHaveText("ERROR");
});

test("the language chosen in the page is kept, and words the diagnostics", async ({ app }) => {
  await paste(app.locator(".cm-content"), "@");
  await setLanguage(app, "sr");
  await expect(app.locator(".findings")).toContainText("Neočekivan znak @");
  await app.reload();
  await expect(app.locator(".findings")).toContainText("Neočekivan znak @");
});

for (const [locale, dialect] of Object.entries({
  "el-GR": "glossa-school",
  "sr-RS": "begend",
  ru: "cpy",
  de: "pmf0",
})) {
  test.describe(locale, () => {
    test.use({ locale });

    test(`a first visit starts in ${dialect}, and an embed in pmf0`, async ({ page, site }) => {
      for (const [query, expected] of [
        ["", dialect],
        ["?embed", "pmf0"],
        ["?dialect=imagedsl", "imagedsl"],
      ]) {
        await page.goto(site.url + query);
        await expect(page.locator("select.dialect")).toHaveValue(expected);
        await expect(page.locator("td.column-kind.keyword").first()).toBeVisible();
      }
    });
  });
}

test("if no catalogue loads, the page says so and works in English", async ({ page, host }) => {
  const site = await host({ files: { "/parts/el.js": null } });
  await page.goto(`${site.url}?lang=el${fragment({ dialect: "begend", source: "@" })}`);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(page.locator(".findings")).toContainText("Unexpected character @");
});

test("the checker speaks the page's language", async ({ page, site }) => {
  await page.goto(`${site.url}?lang=ru${fragment({ dialect: "begend", source: "a -> b", panel: "check" })}`);
  await page.locator(".panel textarea").fill("a\n-\n>\nb");
  await expect(page.locator(".panel .finding").first()).toContainText(/[а-я]{4}.*->|->.*[а-я]{4}/);
  await expect(page.locator(".panel")).not.toContainText("check.");
});
