import {
  button,
  editor,
  expect,
  expectCode,
  expectKinds,
  paste,
  picker,
  press,
  problems,
  rows,
  setCode,
  test,
} from "./support/index.js";

// Each has a Windows line break, and an emoji before its last error.
const PROGRAMS = [
  ["begend", "begin\r\n😀 1 -> x @", "BEGIN ERROR INT_LITERAL ASSIGN_ARROW IDENT ERROR EOF", "2:10"],
  ["begend-2", "real r;\r\n/*😀*/ 2.5 @", "REAL IDENT SEMICOLON REAL_LITERAL ERROR EOF", "2:11"],
  ["glossa", "Αρχή\r\nχ <- '😀' @", "BEGIN IDENT ASSIGN CHAR_LITERAL ERROR EOF", "2:10"],
  ["glossa-school", "με βήμα\r\nχ ← '😀😀' @", "STEP IDENT ASSIGN STRING_LITERAL ERROR EOF", "2:10"],
  ["imagedsl", 'crop $a 10p\r\n"😀" @', "CROP VAR_IDENTIFIER PXLS_VALUE STR_VALUE ERROR EOF", "2:5"],
  ["pmf0", 'if 0x1F\r\n"😀" @', "T_If T_IntConstant T_StringConstant ERROR T_EOF", "2:5"],
  ["pmf0-upper", 'IF a :=\r\n"😀" @', "T_If T_Identifier T_Assign T_StringConstant ERROR T_EOF", "2:5"],
  [
    "cpy",
    'let x ** 2\r\n"я😀" @',
    "Let Identifier Exponentiation IntLiteral StringLiteral ERROR EndOfFile",
    "2:6",
  ],
];

const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
const selection = (page) => page.evaluate(() => String(getSelection()));

for (const [dialect, source, kinds, place] of PROGRAMS) {
  test(`${dialect}: rows, colours and the place of an error`, async ({ app }) => {
    await setCode(app, dialect, source);
    await expectKinds(app, kinds);
    const colours = [];
    for (const category of ["keyword", "error"]) {
      colours.push(await colourOf(app.locator(`.cm-content .token.${category}`).last()));
      expect(await colourOf(app.locator(`.lexeme.${category}`).last())).toBe(colours.at(-1));
    }
    expect(colours[0]).not.toBe(colours[1]);
    await expect(app.locator(".underline-error").last()).toHaveText("@");
    await expect(
      rows(app)
        .filter({ has: app.getByRole("img", { name: "Error" }) })
        .last(),
    ).toContainText(place);
    await expect(problems(app).last()).toContainText(`${place} Unexpected character @`);
    await problems(app).last().getByRole("button").click();
    await expect.poll(() => selection(app)).toBe("@");
  });
}

test("a first visit shows a tokenised example and asks no other host", async ({ page, site }) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.goto(site.url);
  await expect(rows(page).first().getByRole("cell")).toHaveText(["1", "T_Let", "let", "keyword", "1:1", ""]);
  await expect(problems(page)).toHaveCount(0);
  await expect(picker(page).locator("optgroup[label=ΓΛΩΣΣΑ] option")).toHaveText([
    /schoolbook/,
    /as specified/,
  ]);
  expect(asked.filter((url) => !url.startsWith(site.origin))).toEqual([]);
});

test("typing updates the table, and rows and caret follow each other", async ({ app }) => {
  await editor(app).click();
  await app.keyboard.press("ControlOrMeta+a");
  await app.keyboard.type("x = 0X12aE;");
  await expect(rows(app).nth(2).getByRole("cell")).toHaveText([
    "3",
    "T_IntConstant",
    "0X12aE",
    "number",
    "1:5",
    "4782",
  ]);
  const marked = app.locator("tr[aria-selected=true] .column-text");
  await app.keyboard.press("Home");
  await expect(marked).toHaveText("x");
  await rows(app).nth(2).click();
  await expect.poll(() => selection(app)).toBe("0X12aE");
  await app.locator(".table-scroller").press("ArrowUp");
  await expect(marked).toHaveText("=");
  await app.keyboard.press("Enter");
  await expect(editor(app)).toBeFocused();
  await expect.poll(() => selection(app)).toBe("=");
});

test("filter, trivia, legend and invisible characters", async ({ app }) => {
  await setCode(app, "glossa-school", "ΓΡΑΨΕ\u00a0πλήθος,  7 ! σχόλιο");
  await expect(rows(app).nth(1)).toContainText("U+00A0");
  await expect(editor(app)).toContainText("U+00A0");
  for (const [query, kinds] of [
    ["ΠΛΗΘ", "IDENT"],
    ["int_lit", "INT_LITERAL"],
    ["punct", "COMMA"],
  ]) {
    await app.getByRole("searchbox").fill(query);
    await expectKinds(app, kinds);
  }
  await app.getByRole("searchbox").fill("");
  await app.getByRole("checkbox", { name: "Trivia" }).check();
  await button(app, "whitespace 2").click();
  await expect(rows(app).locator(".column-text")).toHaveText(["␣␣", "␣"]);
  await expect(button(app, "comment 1")).toBeVisible();
});

for (const lines of [25_000, 400_000]) {
  test(`only the visible rows of ${4 * lines} tokens exist, down to the last`, async ({ app }) => {
    await setCode(app, "pmf0", "a = 1;\n".repeat(lines));
    await expect(app.getByRole("table", { name: "Tokens" })).toHaveAttribute(
      "aria-rowcount",
      String(4 * lines + 2),
    );
    const scrollTo = (share) =>
      app.locator(".table-scroller").evaluate((box, to) => box.scrollTo(0, box.scrollHeight * to), share);
    await scrollTo(0);
    await expect(rows(app).first().getByRole("cell").first()).toHaveText("1");
    await scrollTo(0.5);
    const middle = async () =>
      Number(await rows(app).nth(10).getByRole("cell").first().textContent()) / (4 * lines);
    await expect.poll(middle).toBeCloseTo(0.5, 2);
    await expect(rows(app).nth(10)).toBeInViewport();
    await scrollTo(1);
    await expect(rows(app).last()).toContainText(`T_EOFeof${lines + 1}:1`);
    await expect(rows(app).last()).toBeInViewport();
    expect(await rows(app).count()).toBeLessThan(60);
  });
}

test("typed code survives a reload, another dialect and an example", async ({ app }) => {
  await setCode(app, "cpy", "let mine");
  await app.reload();
  await expectKinds(app, "Let Identifier EndOfFile");
  await picker(app).selectOption("begend");
  await expectKinds(app, "IDENT IDENT EOF");
  await app.getByRole("combobox", { name: "Example" }).selectOption("hello.bg");
  await expect(editor(app)).toContainText("print(42)");
  await button(app, "Undo").click();
  await expectCode(app, "let mine");
});

test("two tabs each keep their own draft over a reload", async ({ app, context, site }) => {
  await setCode(app, "cpy", "first");
  const second = await context.newPage();
  await second.goto(site.url);
  await expectCode(second, "first");
  await setCode(second, "begend", "second");
  await app.reload();
  await expectCode(app, "first");
});

test("on a phone a panel opens in view", async ({ app }) => {
  await app.setViewportSize({ width: 360, height: 680 });
  for (const name of ["Check my lexer", "Reference", "Why this token?"]) {
    await press(app, name);
    await expect(app.getByRole("heading", { name })).toBeInViewport();
    await expect(app.locator(".panel .content > p").first()).toBeInViewport();
  }
});

test("typing straight after a long paste keeps the table alive", async ({ app }) => {
  await setCode(app, "pmf0", "a = 1;\n".repeat(10_000));
  await app.keyboard.type("quick\nquicker");
  await expect(app.locator("tr[aria-selected=true] .column-text")).toHaveText("quicker");
});

test("an undo is withdrawn once it would take later typing with it", async ({ app }) => {
  await setCode(app, "cpy", "1 – 2");
  await button(app, "Fix all").click();
  await expect(button(app, "Undo")).toBeVisible();
  await app.keyboard.type("3");
  await expect(button(app, "Undo")).toHaveCount(0);
});

test("a token's text stays readable in a narrow table", async ({ app }) => {
  await setCode(app, "cpy", "continue");
  for (const width of [360, 900, 1100]) {
    await app.setViewportSize({ width, height: 700 });
    const hidden = () =>
      rows(app)
        .first()
        .locator(".column-text")
        .evaluate((cell) => cell.scrollWidth - cell.clientWidth);
    await expect.poll(hidden).toBe(0);
  }
});

test("a version-1 draft, library and settings still open", async ({ page, site }) => {
  const own = { file: 'format = 1\nid = "old"\nname = "Old"\n[keywords]\nGO = "go"', key: "1-2" };
  await page.addInitScript(
    (stored) => {
      for (const [key, value] of Object.entries(stored))
        localStorage.setItem(`lexlab.${key}`, JSON.stringify(value));
    },
    {
      draft: { version: 1, source: "go go", dialect: "cpy", own, trivia: true },
      dialects: {
        version: 1,
        dialects: [
          { ...own, name: "Old" },
          { file: "", key: "3-4", name: "Older" },
        ],
      },
      settings: { version: 1, theme: "dark", lang: "en" },
    },
  );
  await page.goto(site.url);
  await expectKinds(page, "GO WHITESPACE GO EOF");
  await expect(picker(page).locator("optgroup").last().locator("option")).toHaveText(["Old", "Older"]);
  await expect(page.locator(".lexlab")).toHaveAttribute("data-theme", "dark");
});

test("the reference lists kinds, spellings and rules", async ({ app }) => {
  await press(app, "Reference");
  const panel = app.getByRole("region", { name: "Reference" });
  for (const text of ["T_NotEqual!=", "At most 31 characters.", "From /* to */", "Our decision"])
    await expect(panel).toContainText(text);
});

test("if the engine does not load, the page says so and keeps the code", async ({ page, host }) => {
  const site = await host({ files: { "/lexlab-web_bg.wasm": null, "/parts/engine.js": null } });
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("failed to load");
  await paste(editor(page), "still here");
  await page.reload();
  await expectCode(page, "still here");
});

test("if the engine panics, the page says so and keeps the code", async ({ page, site }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...parameters) => {
      const { instance, module } = await instantiate(...parameters);
      const trapping =
        (original) =>
        (...values) => {
          if (window.traps) throw new WebAssembly.RuntimeError("unreachable");
          return original(...values);
        };
      const exports = Object.entries(instance.exports).map(([name, value]) => [
        name,
        typeof value === "function" ? trapping(value) : value,
      ]);
      return { instance: { exports: Object.fromEntries(exports) }, module };
    };
  });
  await page.goto(site.url);
  await setCode(page, "cpy", "before");
  await page.evaluate(() => Object.assign(window, { traps: true }));
  await page.keyboard.type(" after");
  await expect(page.getByRole("alert")).toContainText("internal error");
  await expectCode(page, "before after");
  await page.reload();
  await expectKinds(page, "Identifier Identifier EndOfFile");
});
