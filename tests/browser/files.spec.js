import {
  button,
  dropFile,
  editor,
  expect,
  expectCode,
  expectKinds,
  openFile,
  paste,
  picker,
  problems,
  rows,
  setCode,
  test,
} from "./support/index.js";

const encoding = (page) => page.getByRole("combobox", { name: "Encoding" });
const PRIVET_1251 = [0x22, 0xef, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2, 0x22];

test.describe("in a Greek browser", () => {
  test.use({ locale: "el-GR" });

  test("a UTF-16 file opens, and a paste is repaired with Fix all", async ({ app }) => {
    await expect(app.locator("html")).toHaveAttribute("lang", "el");
    await openFile(app, "άσκηση.γλώσσα", Buffer.from("\uFEFFΑΡΧΗ\r\n  ΓΡΑΨΕ 'Άλφα'\r\n", "utf16le"));
    await expectKinds(app, "BEGIN WRITE STRING_LITERAL EOF");
    await expect(app.locator(".notice")).toContainText("utf-16le");

    const pasted = "AN χ – 1 ΤΟΤΕ ΓΡΑΨΕ ‘α – β!’";
    await paste(app.locator(".cm-content"), pasted);
    await expect(app.locator(".findings li").nth(1)).toContainText(/1:6 .*χαρακτήρας.*U\+2013 EN DASH/);
    await button(app, "Διόρθωση όλων").click();
    await expectCode(app, "ΑΝ χ - 1 ΤΟΤΕ ΓΡΑΨΕ 'α – β!'");
    await expect(app.locator(".findings li")).toHaveCount(0);
    await button(app, "Αναίρεση").click();
    await expectCode(app, pasted);
  });
});

test("one click makes one fix, and the keyboard undoes it", async ({ app }) => {
  await setCode(app, "cpy", "print(“hi”) – 1");
  await button(problems(app).first(), "Fix").click();
  await expectCode(app, 'print("hi") – 1');
  await app.keyboard.press("ControlOrMeta+z");
  await expectCode(app, "print(“hi”) – 1");
});

test("the extension picks the dialect and its code page, which can be overridden", async ({ app }) => {
  await openFile(app, "HELLO.CPY", PRIVET_1251);
  await expect(picker(app)).toHaveValue("cpy");
  await expect(encoding(app)).toHaveValue("windows-1251");
  await expectCode(app, '"привет"');
  await encoding(app).selectOption("koi8-r");
  await expectCode(app, '"ОПХБЕР"');
});

test("a file with no telling extension is read again in the next dialect's code page", async ({ app }) => {
  await openFile(app, "hello.txt", PRIVET_1251);
  await expect(encoding(app)).toHaveValue("windows-1250");
  await picker(app).selectOption("cpy");
  await expectCode(app, '"привет"');
});

test("a dropped file opens once, in its own encoding", async ({ app }) => {
  await dropFile(editor(app), "a.cpy", PRIVET_1251);
  await expectCode(app, '"привет"');
});

test("what cannot be read is named, and the code stays", async ({ app }) => {
  await setCode(app, "cpy", "mine");
  const damaged = Buffer.concat([Buffer.from('"привет"\n"м'), Buffer.from([0xff]), Buffer.from('р"')]);
  for (const [name, bytes, reason] of [
    ["a.pdf", "%PDF-1.7\n", "a PDF"],
    ["a.docx", "PK\x03\x04\0\0word/document.xml", "Word"],
    ["huge.cpy", "x".repeat((8 << 20) + 1), "8 MiB"],
    ["a.cpy", damaged, "damaged at 2:3"],
  ]) {
    await openFile(app, name, bytes);
    await expect(app.getByRole("alert")).toContainText(reason);
    await expectCode(app, "mine");
  }
  await encoding(app).selectOption("windows-1251");
  await expect(rows(app)).toHaveCount(3);
});

test("a paste past the limit is refused", async ({ app }) => {
  await setCode(app, "cpy", "mine");
  await paste(editor(app), "я".repeat((4 << 20) + 1));
  await expect(app.getByRole("alert")).toContainText("8 MiB");
  await expectCode(app, "mine");
});

test("code in another dialect gets an offer to switch", async ({ app }) => {
  await setCode(app, "pmf0", "ΑΡΧΗ\n  ΓΡΑΨΕ 'ναι'");
  await button(app, "Switch to ΓΛΩΣΣΑ").click();
  await expectKinds(app, "BEGIN WRITE STRING_LITERAL EOF");
});

test("a Greek file in its code page, opened as CPY, is offered ΓΛΩΣΣΑ and no fix", async ({ app }) => {
  // ΑΡΧΗ, then ΓΡΑΨΕ 'ναι'
  await openFile(app, "a.cpy", Buffer.from("c1d1d7c70d0ac3d1c1d8c52027ede1e927", "hex"));
  await expect(button(app, "Switch to ΓΛΩΣΣΑ")).toBeVisible();
  await expect(app.getByRole("button", { name: /^Fix/ })).toHaveCount(0);
  await button(app, "Switch to ΓΛΩΣΣΑ").click();
  await expectCode(app, "ΑΡΧΗ\nΓΡΑΨΕ 'ναι'");
  await expect(encoding(app)).toHaveValue("windows-1253");
});

test("a file that this dialect's code page cannot read is offered the dialect whose can", async ({ app }) => {
  await openFile(app, "a.glo", Buffer.from('let a: string = "\xff"; print(a);', "latin1"));
  await button(app, "Switch to CPY").click();
  await expectCode(app, 'let a: string = "я"; print(a);');
  await expect(picker(app)).toHaveValue("cpy");
});

test("a dialect file in a code page that it does not name is told how to save it", async ({ app }) => {
  await openFile(app, "a.toml", Buffer.from('format = 1\nid = "a"\n[keywords]\nIF = "\xc1\xcd"', "latin1"));
  await expect(app.getByRole("alert")).toContainText("Save it as UTF-8, or name the code page");
});
