import {
  button,
  coursePage,
  editor,
  expect,
  expectCode,
  expectKinds,
  paste,
  rows,
  test,
} from "./support/index.js";
import { ANTLR, FLEX, JFLEX, RULE_FILES, SOURCE, WINDOWS_FLEX } from "./support/rule-files.js";

/** A course page on one origin that loads the element from another. */
async function openCourse({ page, host, site }, body, head = "", files = {}) {
  const html = coursePage(body, `${head}<script src="${site.url}embed.js"></script>`);
  await page.goto((await host({ folder: "/unused/", files: { "/index.html": html, ...files } })).origin);
  return page.locator("lexlab-playground");
}

test("many elements share one engine and keep separate state", async ({ page, host, site }) => {
  const elements = await openCourse(
    { page, host, site },
    `<lexlab-playground dialect="cpy"><pre>\nlet a &lt; 1</pre></lexlab-playground>
     <lexlab-playground dialect="begend"><textarea>begin</textarea></lexlab-playground>
     <lexlab-playground dialect="glossa-school" src="a.glo"></lexlab-playground>
     <lexlab-playground dialect-src="mine.toml"><pre>go</pre></lexlab-playground>
     <lexlab-playground src="missing.txt"></lexlab-playground>`,
    "",
    {
      "/a.glo": Buffer.from([0xc1, 0xd1, 0xd7, 0xc7]),
      "/mine.toml": '\uFEFFformat = 1\r\nid = "mine"\r\n[keywords]\r\nGO = "go"',
    },
  );
  await expectKinds(elements.nth(2), "BEGIN EOF");
  await expectKinds(elements.nth(3), "GO EOF");
  await expect(elements.nth(4).getByRole("alert")).toContainText("missing.txt could not be loaded");
  await paste(editor(elements.nth(1)), "end end");
  await expectKinds(elements.nth(1), "END END EOF");
  await expectKinds(elements.nth(0), "Let Identifier LessThan IntLiteral EndOfFile");
  expect(site.requests.filter((path) => /engine|wasm/.test(path))).toHaveLength(1);
  await button(elements.nth(1), "Reset").click();
  await expectCode(elements.nth(1), "begin");
});

test("a flex, JFlex or ANTLR file is a dialect, as a child, by its address or as a property", async ({
  page,
  host,
  site,
}) => {
  const element = (attributes, rules = "") =>
    `<lexlab-playground ${attributes}>${rules}<pre>${SOURCE}</pre></lexlab-playground>`;
  const elements = await openCourse(
    { page, host, site },
    [
      element("", `<script type="text/plain" data-dialect>\n${FLEX}</script>`),
      element('dialect-src="Sums.flex?version=2"'),
      element(""),
      element('dialect-src="scanner.l"'),
    ].join(""),
    "",
    { "/Sums.flex": JFLEX, "/scanner.l": WINDOWS_FLEX },
  );
  await elements.nth(2).evaluate((playground, dialect) => Object.assign(playground, { dialect }), ANTLR);
  for (const [index, { kinds }] of [...RULE_FILES, RULE_FILES[0]].entries())
    await expectKinds(elements.nth(index), kinds);
});

test("properties set it, an event gives the result, and it can be put back", async ({ page, host, site }) => {
  const listen =
    "<script>results = []; addEventListener('lexlab-result', (event) => results.push(event.detail))</script>";
  const element = await openCourse({ page, host, site }, "<lexlab-playground></lexlab-playground>", listen);
  await element.evaluate((playground) => Object.assign(playground, { source: "print @", dialect: "begend" }));
  await expectKinds(element, "PRINT ERROR EOF");
  expect(await page.evaluate(() => ({ ...results.at(-1) }))).toMatchObject({
    source: "print @",
    dialect: "begend",
    tokens: [{ kind: "PRINT", start: 0, end: 5 }, { kind: "ERROR" }, { kind: "EOF" }],
    diagnostics: [{ code: "unexpected-character", line: 1, column: 7 }],
  });

  await paste(editor(element), "if");
  const whileOut = await element.evaluate(async (playground) => {
    playground.remove();
    await new Promise(requestAnimationFrame);
    const { source, dialect } = playground;
    document.body.append(playground);
    return [source, dialect];
  });
  expect(whileOut).toEqual(["if", "begend"]);
  await expectKinds(element, "IF EOF");
  await paste(editor(element), "else");
  await expectKinds(element, "ELSE EOF");
});

test("styles and keys leak neither in nor out", async ({ page, host, site }) => {
  const hostile = `<style>html { font-size: 62.5% } * { color: red !important; letter-spacing: 9px; text-transform: uppercase } td { display: none }</style>
    <script>keys = []; addEventListener("keydown", (event) => keys.push(event.key))</script>`;
  const element = await openCourse(
    { page, host, site },
    '<button class="primary">Next</button><lexlab-playground dialect="cpy"></lexlab-playground>',
    hostile,
  );
  const cell = rows(element).first().getByRole("cell").nth(3);
  await expect(cell).toHaveCSS("letter-spacing", "normal");
  await expect(cell).toHaveCSS("text-transform", "none");
  await expect(element.locator(".lexlab")).toHaveCSS("color", "rgb(29, 35, 48)");
  await expect(button(page, "Next")).toHaveCSS("font-weight", "400");
  await editor(element).press("ArrowRight");
  await element.locator(".table-scroller").press("ArrowLeft");
  await button(page, "Next").press("ArrowUp");
  expect(await page.evaluate(() => keys)).toEqual(["ArrowUp"]);
});

test("it fills a height that the course page gives it", async ({ page, host, site }) => {
  const element = await openCourse(
    { page, host, site },
    '<lexlab-playground style="height: 300px"></lexlab-playground>',
  );
  await expect(rows(element).first()).toBeVisible();
  expect((await element.locator(".lexlab").boundingBox()).height).toBe(300);
});

test("the example course page works", async ({ page, site }) => {
  await page.goto(`${site.url}course-page.html`);
  const elements = page.locator("lexlab-playground");
  await expect(rows(elements.nth(0)).first()).toContainText("T_If");
  await expect(elements.nth(1).getByRole("region", { name: "Predict the tokens" })).toBeVisible();
  await expect(rows(elements.nth(2)).first()).toContainText("Loop");
});

test("it keeps all its state when it is moved, and when it is attached again", async ({
  page,
  host,
  site,
}) => {
  const element = await openCourse(
    { page, host, site },
    `<lexlab-playground dialect="begend" practice style="height: 600px"><pre>${"a 1\n".repeat(200)}</pre></lexlab-playground><div></div>`,
  );
  const prediction = element.getByRole("textbox", { name: "Your prediction" });
  await prediction.fill("a");
  await button(element, "Check").click();
  await editor(element).press("ControlOrMeta+End");
  await page.keyboard.type("end");
  await button(element, "identifier 200").click();
  await element.locator(".table-scroller").evaluate((box) => box.scrollTo(0, box.scrollHeight));
  await expect(rows(element).last()).toContainText("200:1");
  for (const isLater of [false, true]) {
    await element.evaluate(async (playground, waits) => {
      playground.remove();
      if (waits) await new Promise((resolve) => setTimeout(resolve, 100));
      document.querySelector("div").append(playground);
    }, isLater);
    await expect(prediction).toHaveValue("a");
    await expect(button(element, "identifier 200")).toHaveAttribute("aria-pressed", "true");
    await expect(rows(element).filter({ hasText: "200:1" })).toBeInViewport();
    await expect(element.locator(".cm-line").filter({ hasText: "end" })).toBeInViewport();
  }
  await editor(element).press("ControlOrMeta+z");
  expect(await element.evaluate(({ source }) => source.endsWith("a 1\n"))).toBe(true);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("children that come late are taken, but never over typed code", async ({ page, host, site }) => {
  const element = await openCourse(
    { page, host, site },
    '<lexlab-playground dialect="begend"></lexlab-playground>',
  );
  const add = (html) =>
    element.evaluate((playground, child) => playground.insertAdjacentHTML("beforeend", child), html);
  const fill = (text) =>
    element.evaluate(
      (playground, code) => Object.assign(playground.querySelector("pre"), { textContent: code }),
      text,
    );
  await expect(rows(element).first()).toBeVisible();
  await add("<pre></pre>");
  await fill("begin go");
  await expectKinds(element, "BEGIN IDENT EOF");
  await add('<pre data-dialect>format = 1\nid = "a"\nextends = "begend"\n[keywords]\nGO = "go"</pre>');
  await expectKinds(element, "BEGIN GO EOF");
  await element.evaluate((playground) =>
    playground.querySelector("pre").insertAdjacentHTML("beforeend", "<button>Copy</button>"),
  );
  await expectCode(element, "begin go");
  await paste(editor(element), "mine");
  await fill("go go");
  await expectCode(element, "mine");
  await button(element, "Reset").click();
  await expectKinds(element, "GO GO EOF");
});

test("a slow file does not replace what was typed meanwhile", async ({ page, host, site }) => {
  let arrive;
  const held = new Promise((resolve) => {
    arrive = resolve;
  });
  await page.route("**/slow.bg", (route) => held.then(() => route.fulfill({ body: "begin" })));
  const element = await openCourse(
    { page, host, site },
    '<lexlab-playground src="slow.bg"></lexlab-playground>',
  );
  await paste(editor(element), "mine");
  await expectKinds(element, "T_Identifier T_EOF");
  arrive();
  await (await page.waitForResponse("**/slow.bg")).finished();
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  await expectCode(element, "mine");
  await button(element, "Reset").click();
  await expectCode(element, "begin");
});
