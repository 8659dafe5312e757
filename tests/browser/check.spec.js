import { unzipSync } from "fflate";
import { button, downloaded, editor, expect, expectCode, rows, setCode, test } from "./support/index.js";

const listing = (page) => page.getByRole("textbox", { name: "What your lexer printed" });
const differences = (page) => page.getByRole("list", { name: "Differences" }).getByRole("listitem");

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

test("a template overrides how the listing is read", async ({ app }) => {
  await setCode(app, "begend", "a + 1");
  await button(app, "Check my lexer").click();
  await listing(app).fill("a~~x~~NAME\n+~~y~~ADD\n1~~z~~NUMBER");
  await app.getByText("How the listing was read").click();
  await app.getByRole("textbox", { name: "Template" }).fill("{text}~~{_}~~{kind}");
  await expect(app.getByRole("row", { name: "2 ADD +" })).toBeVisible();
  await expect(app.locator(".verdict")).toContainText("agrees");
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
  await button(app, "Share").click();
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
  await expect(button(stranger, "Export")).toHaveCount(0);
  await button(stranger, "Check").click();
  await expect(differences(stranger)).toHaveText([/^1:4 -> is one ASSIGN_ARROW token/]);
  await expect(rows(stranger)).toHaveCount(6);
  await button(stranger, "Hide the answer again").click();
  await expect(rows(stranger)).toHaveCount(0);
});
