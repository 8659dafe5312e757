import { unzipSync } from "fflate";
import {
  button,
  differences,
  downloaded,
  editor,
  expect,
  expectCode,
  fragment,
  openMenu,
  press,
  rows,
  setCode,
  test,
} from "./support/index.js";

const listing = (page) => page.getByRole("textbox", { name: "What your lexer printed" });

test("a listing with its own names is read, and one mistake is one difference", async ({ app }) => {
  await setCode(app, "pmf0", "if a <= 10 then\n  b = a;");
  await button(app, "Check my lexer").click();
  const printed = (comparison) =>
    `<KW_IF, if>\r\n<ID, a>\r\n${comparison}\r\n<NUM, 10>\r\n<KW_THEN, then>\r\n<ID, b>\r\n<SET, =>\r\n<ID, a>\r\n<SEMI, ;>`;
  await listing(app).fill(printed("<LT, <>\r\n<SET, =>"));
  await expect(differences(app)).toHaveText([/^1:6 <= is one T_LessEqual token.*split/]);
  await button(differences(app), "Why this token?").click();
  await expect(app.locator(".sentences")).toContainText("T_LessEqual wins");

  await button(app, "Check my lexer").click();
  await expect(differences(app)).toHaveCount(1);
  await listing(app).fill(printed("<LE, <=>"));
  await expect(app.locator(".verdict")).toContainText("agrees with the reference: 9 tokens");
  await app.getByText("Your names for the kinds").click();
  await expect(app.getByRole("row", { name: "NUM T_IntConstant" })).toBeVisible();
  await app.getByRole("checkbox", { name: "Demand the exact names" }).check();
  await expect(differences(app).first()).toContainText("KW_IF");
});

const verdict = (page) => page.locator(".verdict");
const layout = (page) => page.getByRole("textbox", { name: "Template" });
const firstLines = (page) => page.getByRole("list", { name: /^The first lines/ }).getByRole("listitem");

test("the layout is shown over the first lines, and what is unclear is settled there", async ({ app }) => {
  await setCode(app, "pmf0", "a @ 1");
  await button(app, "Check my lexer").click();
  await listing(app).fill("Tokens:\n1:1 <NAME, a>\nBad sign @\n1:5 <NUMBER, 1>");
  await expect(verdict(app)).toHaveText(/agrees.*Compared: kind, text, line, column/);
  await expect(firstLines(app)).toHaveText([
    "ignored Tokens:",
    "line 1:column 1 <kind NAME, text a>",
    "error Bad sign @",
    "line 1:column 5 <kind NUMBER, text 1>",
  ]);

  await listing(app).fill("NAME a\nhm, well\nNAME b");
  await setCode(app, "pmf0", "a b");
  await expect(verdict(app)).toContainText("unclear");
  await expect(layout(app)).toHaveValue("{unclear}hm, well\n{kind} {text}");
  await layout(app).fill("{ignore}hm, well");
  await expect(verdict(app)).toContainText("agrees");
  await expect(app.getByText("Proposed for the other lines:")).toContainText("{kind} {text}");
  await button(app, "Propose the layout again").click();
  await expect(verdict(app)).toContainText("unclear");
});

test("a layout can be typed anew, and a mistake in it is named and loses nothing", async ({ app }) => {
  await setCode(app, "begend", "a + 1");
  await button(app, "Check my lexer").click();
  await listing(app).fill("a~~x~~NAME\n+~~y~~ADD\n1~~z~~NUMBER");
  await layout(app).press("ControlOrMeta+a");
  await layout(app).press("Backspace");
  await layout(app).pressSequentially("{text}~~{skip}");
  await expect(verdict(app)).toContainText("unknown field skip");
  await expect(layout(app)).toHaveValue("{text}~~{skip}");
  await layout(app).fill("{text}~~{_}~~{kind}");
  await expect(firstLines(app).nth(1)).toHaveText("text +~~_ y~~kind ADD");
  await expect(verdict(app)).toContainText("agrees");
});

test("practice refuses a kind that plainly means something else", async ({ page, site }) => {
  await page.goto(`${site.url}${fragment({ dialect: "pmf0", source: "a = 1", practice: true })}`);
  await page.getByRole("textbox", { name: "Your prediction" }).fill("identifier a\ncomment =\nstring 1");
  await button(page, "Check").click();
  await expect(differences(page)).toHaveText([/^1:3 = is T_Assign/, /^1:5 1 is T_IntConstant/]);
});

test("generated tests download, load and agree with their own listing", async ({ app }) => {
  await setCode(app, "pmf0", "mine");
  await button(app, "Check my lexer").click();
  await app.getByText("Generated tests").click();
  const files = unzipSync(await downloaded(app, app.getByRole("button", { name: /^Download all/ })));
  const name = await app.getByRole("combobox", { name: "Test", exact: true }).inputValue();
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([`${name}.in`, expect.stringMatching(/^invalid.*expected$/)]),
  );
  await button(app, "Load into the editor").click();
  await listing(app).fill(String(Buffer.from(files[`${name}.expected`])));
  await expect(app.locator(".verdict")).toContainText("agrees");
  await button(app, "Undo").click();
  await expectCode(app, "mine");
});

test("practice hides the table and the colours until the prediction is checked", async ({
  app,
  stranger,
}) => {
  await setCode(app, "begend", "a-1->b");
  await press(app, "Share");
  await app.getByRole("checkbox", { name: /^Practice/ }).check();
  const field = app.getByRole("textbox", { name: "Share link" });
  await expect(field).toHaveValue(/#v1/);
  await stranger.goto(await field.inputValue());

  const prediction = stranger.getByRole("textbox", { name: "Your prediction" });
  await prediction.fill("a\n-\n1\n-\n>\nb");
  await stranger.reload();
  await expect(prediction).toHaveValue("a\n-\n1\n-\n>\nb");
  await expect(editor(stranger)).toHaveText("a-1->b");
  await expect(stranger.locator(".token, table, .verdict")).toHaveCount(0);
  await openMenu(stranger);
  await expect(button(stranger, "Share")).toBeVisible();
  await expect(button(stranger, "Export")).toHaveCount(0);
  await button(stranger, "Check").click();
  await expect(differences(stranger)).toHaveText([/^1:4 -> is one ASSIGN_ARROW token/]);
  await expect(rows(stranger)).toHaveCount(6);
  await button(stranger, "Hide the answer again").click();
  await expect(rows(stranger)).toHaveCount(0);
});
