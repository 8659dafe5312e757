import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { readSetting } from "../../web/page/panels/automata/setting.ts";
import { packLink, unpackLink } from "../../web/page/state/link.ts";
import {
  button,
  editor,
  expect,
  expectCode,
  expectKinds,
  fragment,
  paste,
  picker,
  press,
  setCode,
  shareLink,
  test,
} from "./support/index.js";

const runs = { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };
const text = fc.string({ unit: "binary" });
const work = fc.record({
  source: text,
  dialect: text,
  own: fc.option(fc.record({ file: text }), { nil: undefined }),
});
if (process.env.PROPERTY_RUNS) test.setTimeout(0);

test("a link gives back what went in", async () => {
  await fc.assert(
    fc.asyncProperty(work, async (original) =>
      expect(await unpackLink(await packLink(original))).toEqual({ ...original }),
    ),
    runs,
  );
});

test("a link ends in a letter or a digit", async () => {
  await fc.assert(
    fc.asyncProperty(work, async (original) => expect(await packLink(original)).toMatch(/[a-z0-9]$/i)),
    runs,
  );
});

test("an older link opens though a chat has dropped its last `_`", async () => {
  const works = Array.from({ length: 2000 }, (_, number) => ({
    dialect: "cpy",
    source: `a${"b".repeat(number)}`,
  }));
  const cut = works.find((original) => fragment(original).endsWith("_"));
  expect(await unpackLink(fragment(cut).slice(0, -1))).toEqual(cut);
});

test("a link that is too long for a chat, or for Firefox, says so and offers the file", async ({ app }) => {
  const noise = (bytes) =>
    createHash("shake256", { outputLength: bytes })
      .digest("base64url")
      .replace(/.{70}/g, "$&\n")
      .replaceAll("-", "_");
  const link = app.getByRole("textbox", { name: "Share link" });
  for (const [bytes, advice] of [
    [1600, "too long for some chats"],
    [800_000, "too long for a link"],
  ]) {
    await setCode(app, "cpy", noise(bytes));
    await press(app, "Share");
    await expect(app.getByRole("dialog")).toContainText(advice);
    await expect(link).toHaveValue(bytes < 2000 ? /#v1/ : "");
    await expect(button(app, "Download as one file")).toBeVisible();
    await app.keyboard.press("Escape");
  }
  await press(app, "Embed");
  await expect(app.getByRole("dialog")).toContainText("too long for a link");
  await expect(app.getByRole("textbox", { name: "Snippet" })).toHaveValue("");
});

test("a cut or changed link is never taken for other code", async () => {
  const damage = async (original, place, insertion, isCut) => {
    const link = await packLink(original);
    const at = 3 + (place % (link.length - 3));
    const opened = await unpackLink(link.slice(0, at) + (isCut ? "" : insertion + link.slice(at + 1)));
    if (opened !== "damaged") expect(opened).toEqual({ ...original });
  };
  await fc.assert(fc.asyncProperty(work, fc.nat(), fc.string({ maxLength: 2 }), fc.boolean(), damage), runs);
});

test("any JSON in a link gives well-formed work", async () => {
  const field = fc.constantFrom("dialect", "own", "caret", "panel", "query", "__proto__");
  const opens = async (view) => {
    const {
      source,
      dialect,
      caret = 0,
      own = { file: "" },
    } = await unpackLink(fragment({ ...view, source: "x" }));
    expect([source, typeof dialect, caret >= 0, typeof own.file]).toEqual(["x", "string", true, "string"]);
  };
  await fc.assert(fc.asyncProperty(fc.dictionary(field, fc.jsonValue()), opens), runs);
});

test("a link's lesson leaves out the rules that are no names", () => {
  const rules = ["T_If", { toString: 0 }, [{ toString: 0 }], 258];
  expect(readSetting(JSON.stringify({ rules })).rules).toEqual(["T_If", "258"]);
});

test("a frozen version-1 link opens whole", async ({ page, site }) => {
  await page.goto(site.url + readFileSync("tests/browser/frozen/link-v1.txt", "utf8").trim());
  await expectCode(page, 'loop "Γειά 😀" # ещё');
  await expectKinds(page, "Loop WHITESPACE StringLiteral WHITESPACE Hash EndOfFile");
  await expect(page.getByRole("region", { name: "Why this token?" })).toContainText("StringLiteral wins");
});

test("a link carries code, dialect and view, and leaves the visitor's draft alone", async ({
  app,
  stranger,
  site,
}) => {
  await setCode(app, "cpy", "let a /// мой");
  await app.getByRole("checkbox", { name: "Trivia" }).check();
  const link = await shareLink(app);

  await stranger.goto(site.url);
  await setCode(stranger, "begend", "my own");
  await stranger.goto(link);
  await expectKinds(stranger, "Let WHITESPACE Identifier WHITESPACE LINE_COMMENT EndOfFile");
  await paste(editor(stranger), "edited");
  await stranger.reload();
  await expectCode(stranger, "edited");
  await button(stranger, "Back to my draft").click();
  await expectCode(stranger, "my own");
  await expect(picker(stranger)).toHaveValue("begend");
});

test("a cut, oversized or newer link says so, and the draft shows", async ({ app, site }) => {
  await setCode(app, "cpy", "mine");
  for (const [hash, reason] of [
    [fragment({ dialect: "cpy", source: "let x = 1;" }).slice(0, -6), "cut off or damaged"],
    [fragment({ dialect: "cpy", source: "x".repeat(200 << 20) }), "8 MiB"],
    ["#v2.abc", "newer Lexlab"],
  ]) {
    await app.goto(site.url + hash);
    await expect(app.getByRole("alert")).toContainText(reason);
    await expectCode(app, "mine");
  }
});
