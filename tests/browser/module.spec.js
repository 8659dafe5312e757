import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { coursePage, expect, test } from "./support/index.js";
import { FLEX, RULE_FILES, SOURCE } from "./support/rule-files.js";

async function loaded() {
  const module = await import(pathToFileURL(resolve("dist/lexlab.js")));
  await module.init();
  return module;
}

test("the module passes the token and hint cases", async () => {
  const { tokenize } = await loaded();
  const lines = ["tokens", "hints"].flatMap((name) =>
    readFileSync(`lexer-core/tests/cases/${name}.jsonl`, "utf8").trim().split("\n"),
  );
  for (const expected of lines.map((line) => JSON.parse(line))) {
    const { tokens, diagnostics } = tokenize(expected.source, expected.dialect);
    expect(tokens.map(({ kind, text, line, column }) => [kind, text, line, column])).toEqual(expected.tokens);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.map(({ code, line, column }) => [code, line, column])).toEqual(expected.errors);
  }
});

test("objects have every field, with offsets that slice the source", async () => {
  const { tokenize } = await loaded();
  const { tokens, diagnostics } = tokenize('\uFEFF"😀\\n"\r\n–', "cpy", { trivia: true, lang: "sr" });
  expect(tokens.slice(0, 2)).toStrictEqual([
    {
      kind: "StringLiteral",
      category: "string",
      text: '"😀\\n"',
      value: "😀\n",
      line: 1,
      column: 1,
      endLine: 1,
      endColumn: 6,
      start: 1,
      end: 7,
    },
    {
      kind: "WHITESPACE",
      category: "whitespace",
      text: "\r\n",
      line: 1,
      column: 6,
      endLine: 2,
      endColumn: 1,
      start: 7,
      end: 9,
    },
  ]);
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining("Neočekivan"), line: 2, fix: { start: 9, end: 10, text: "-" } },
  ]);
});

test("thousands of diagnostics all come, in order", async () => {
  const { diagnostics } = (await loaded()).tokenize("@\n".repeat(2500), "pmf0");
  expect(diagnostics.map(({ line }) => line)).toEqual(Array.from({ length: 2500 }, (_, index) => index + 1));
});

test("it takes a dialect file, and names what it refuses", async () => {
  const { tokenize, dialects } = await loaded();
  expect(tokenize("go", 'format = 1\nid = "a"\n[keywords]\nGO = "go"').tokens[0].kind).toBe("GO");
  expect(dialects()).toContainEqual({ id: "cpy", name: "CPY", extensions: ["cpy"] });
  expect(() => tokenize("", 'format = 1\nid = "a"\nkeyword = 1')).toThrow(/3:1.*Did you mean `keywords`/);
  expect(() => tokenize("", "cobol")).toThrow(/Unknown dialect "cobol"/);
  expect(() => tokenize("я".repeat((4 << 20) + 1), "cpy")).toThrow(/8 MiB/);
  expect(() => tokenize(undefined, "cpy")).toThrow(TypeError);
  expect(tokenize("x".repeat(8 << 20), "cpy").tokens).toHaveLength(2);
});

test("it takes a flex, JFlex or ANTLR file, and refuses one at its place", async () => {
  const { tokenize } = await loaded();
  for (const { file, kinds } of RULE_FILES) {
    for (const text of [file, file.replaceAll("\n", "\r\n")])
      expect(tokenize(SOURCE, text).tokens.map(({ kind }) => kind)).toEqual(kinds.split(" "));
  }
  expect(() => tokenize("", FLEX.replace("[A-Za-z]+", "{LETTER}+"))).toThrow(/22:1.*LETTER/);
});

test("it works in a browser", async ({ page, host }) => {
  const script =
    'import { init, tokenize } from "./lexlab.js"; await init(); document.title = tokenize("0x1F", "pmf0").tokens[0].value';
  await page.goto(
    (await host({ files: { "/index.html": coursePage(`<script type="module">${script}</script>`) } })).url,
  );
  await expect(page).toHaveTitle("31");
});

test("the npm package works in an empty folder, with its types", () => {
  const folder = mkdtempSync(join(tmpdir(), "lexlab-"));
  const run = (command, ...rest) => execFileSync(command, rest, { cwd: folder, encoding: "utf8" }).trim();
  try {
    const tarball = run("npm", "pack", "--ignore-scripts", "--silent", resolve("."));
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    run("npm", "install", "--offline", "--no-audit", `./${tarball}`);
    const program =
      'import { init, tokenize } from "lexlab"; await init(); console.log(tokenize("begin", "begend").tokens[0]?.kind);';
    for (const name of ["main.js", "typed.ts"]) writeFileSync(join(folder, name), program);
    expect(run("node", "main.js")).toBe("BEGIN");
    expect(
      run(resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "typed.ts"),
    ).toBe("");
    const missing = ["embed.js", "index.html", "lexlab.html", "parts/engine.js"].filter(
      (name) => !existsSync(join(folder, "node_modules/lexlab/dist", name)),
    );
    expect(missing).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
