import {
  button,
  downloaded,
  editor,
  expect,
  expectCode,
  openFile,
  press,
  rows,
  setCode,
  test,
} from "./support/index.js";

test("every format downloads, with text kept as text", async ({ app }) => {
  await setCode(app, "glossa-school", "α_β = '|\\'");
  await press(app, "Export");
  const file = async (format) => {
    await app.getByRole("combobox", { name: "Format" }).selectOption(format);
    return String(await downloaded(app, button(app, "Download")));
  };
  const csv = await file("csv");
  expect(csv).toMatch(/^\uFEFFnumber,kind,text/);
  expect(csv).toContain("1,IDENT,α_β,identifier,1,1,Α_Β\n2,EQ,'=,operator");
  expect(JSON.parse(await file("json")).tokens[2]).toMatchObject({ text: "'|\\'", value: "|\\", column: 7 });
  expect(await file("markdown")).toContain("| '\\|\\\\' |");
  expect(await file("latex")).toContain("\\texttt{α\\_β}");
  expect(await file("course")).toContain("EQ\t'=' @1:5");
});

test("Copy gives every row, though the preview is cut", async ({ app, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await setCode(app, "begend", "a\n".repeat(9000));
  await press(app, "Export");
  await expect(app.getByRole("dialog")).toContainText("Only the start");
  await button(app, "Copy").click();
  await expect(app.getByRole("dialog")).toContainText("Copied.");
  expect(await app.evaluate(() => navigator.clipboard.readText())).toContain("9001,EOF");
});

test("printing gives every row", async ({ app }) => {
  await setCode(app, "begend", "a ".repeat(500));
  const pages = String(await app.pdf()).match(/\/Type \/Page\b/g);
  expect(pages.length).toBeGreaterThan(8);
  await app.emulateMedia({ media: "print" });
  await expect(rows(app)).toHaveCount(501);
  await app.emulateMedia({ media: "screen" });
  await expect.poll(() => rows(app).count()).toBeLessThan(60);
});

for (const isAllowed of [true, false]) {
  test(`Copy as table gives a table and tabbed text, ${isAllowed ? "with" : "without"} the clipboard's API`, async ({
    app,
    context,
  }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    if (!isAllowed)
      await app.evaluate(() => Object.assign(navigator.clipboard, { write: () => Promise.reject() }));
    await setCode(app, "cpy", '= "<b>я"');
    await press(app, "Export");
    await button(app, "Copy as table").click();
    await expect(app.getByRole("dialog")).toContainText("Copied.");
    const { cells, text } = await app.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      const read = async (type) => (await item.getType(type)).text();
      const table = new DOMParser()
        .parseFromString(await read("text/html"), "text/html")
        .querySelector("table");
      return {
        cells: [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
        text: await read("text/plain"),
      };
    });
    expect(cells.slice(1, 3)).toEqual([
      ["1", "Assignment", "=", "operator", "1", "1", ""],
      ["2", "StringLiteral", '"<b>я"', "string", "1", "3", "<b>я"],
    ]);
    expect(text).toContain("\n1\tAssignment\t'=\toperator\t1\t1\t\n");
  });
}

async function exportedJson(page) {
  await press(page, "Export");
  await page.getByRole("combobox", { name: "Format" }).selectOption("json");
  return JSON.parse(await downloaded(page, button(page, "Download")));
}

for (const [ends, text, encoding] of [
  ["CRLF", "a\r\n\r\n/* я\r\n*/ b –\r\n", "utf8"],
  ["CRLF", "\uFEFFa\r\n\r\n/* я\r\n*/ b –\r\n", "utf16le"],
  ["LF, CRLF, CR", "\uFEFFa\n\r\n/* я\r*/ b –\r\n", "utf8"],
]) {
  test(`the export of a file in ${encoding} with ${ends} has the file's offsets`, async ({ app }) => {
    await openFile(app, "saved.pmf0", Buffer.from(text, encoding));
    await expectCode(app, "a\n\n/* я\n*/ b –\n");
    await app.getByRole("checkbox", { name: "Trivia" }).check();
    const { tokens, diagnostics } = await exportedJson(app);
    await expect(app.getByRole("dialog")).toContainText(`line breaks as ${ends}.`);
    const file = text.replace("\uFEFF", "");
    expect(tokens.map((token) => token.text).join("")).toBe(file);
    expect(tokens.map(({ start, end }) => file.slice(start, end))).toEqual(tokens.map((token) => token.text));
    const dash = file.indexOf("–");
    expect(diagnostics).toMatchObject([{ line: 4, column: 6, start: dash, fix: { start: dash } }]);
  });
}

test("a file keeps its CRLF in an export after an edit", async ({ app }) => {
  await openFile(app, "saved.pmf0", "a\r\nb");
  await expectCode(app, "a\nb");
  await editor(app).press("ControlOrMeta+End");
  await app.keyboard.type("\nc");
  expect((await exportedJson(app)).tokens.map(({ start }) => start)).toEqual([0, 3, 6, 7]);
});
