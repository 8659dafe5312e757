// Trunk's post-build hook: bundles the TypeScript around the WebAssembly that Trunk has staged.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { minify } from "terser";
import { compileBuiltins } from "./builtins.js";
import { cached } from "./cache.js";
import { asComment, asText, compacted, crateNotices, OWN_NOTICES, packageNotices } from "./licences.js";
import { writeManual } from "./manual.js";
import {
  partImporters,
  sharedWithPage,
  stylesAsText,
  virtualModules,
  withoutSyntaxTrees,
} from "./plugins.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const PAGE = "web/page";
/**
 * The npm packages in the bundles, whose licences ask to travel with them.
 * @type {Set<string>}
 */
const packages = new Set();

// Trunk's bindings become part of the bundles. Run alone, this reuses the last ones.
mkdirSync("web/generated", { recursive: true });
for (const name of readdirSync(site).filter((name) => name.startsWith("lexlab-"))) {
  copyFileSync(`${site}/${name}`, `web/generated/${name}`);
  // The page takes the engine from a part, but a site's own deployment may name this file.
  if (name !== "lexlab-web_bg.wasm") rmSync(`${site}/${name}`);
}

const builtins = await compileBuiltins();
/** The entry of each part that is loaded on demand. */
const ON_DEMAND = {
  engine: "wasm:web",
  compiler: `${PAGE}/engine/compiler.ts`,
  importer: `${PAGE}/engine/importer.ts`,
  inspector: `${PAGE}/engine/inspector.ts`,
  lessons: `${PAGE}/engine/lessons.ts`,
  checker: `${PAGE}/engine/checker.ts`,
  panels: `${PAGE}/panels/index.tsx`,
  "rules-editor": `${PAGE}/editor/rules-editor.ts`,
  ...Object.fromEntries(["en", "el", "sr", "ru"].map((language) => [language, `catalogue:${language}`])),
  ...Object.fromEntries(builtins.map(({ id }) => [`dialect-${id}`, `dialect:${id}`])),
};
const contents = { builtins, partNames: ["licences", "app", ...Object.keys(ON_DEMAND)], deflates: true };

/**
 * @param {string} entry
 * @param {import("esbuild").Format} format
 * @param {import("esbuild").Plugin[]} plugins
 */
async function bundle(entry, format, plugins = []) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    format,
    plugins: [...plugins, partImporters(null), withoutSyntaxTrees, stylesAsText, virtualModules(contents)],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: "none",
    // A host may declare the wrong character set. ASCII survives that; the catalogues, which would
    // be larger as escapes, rely on their part's byte-order mark.
    charset: entry.startsWith("catalogue:") ? "utf8" : "ascii",
    target: ["chrome109", "firefox115", "safari16.4"],
    define: { "import.meta.url": '""' },
  });
  for (const input of Object.keys(metafile.inputs)) {
    const name = /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1];
    if (name) packages.add(name);
  }
  return outputFiles[0]?.text ?? "";
}

/**
 * A script that every visit starts with. Terser is slow, but takes 3 kB more off each.
 * @param {string} entry
 */
async function firstScript(entry) {
  const options = { compress: { passes: 2 }, format: { ascii_only: true } };
  const code = await bundle(entry, "iife");
  const minified = async () => (await minify(code, options)).code ?? "";
  return String(await cached({ tool: "terser", options }, code, minified));
}

/** @type {Record<string, string>} */
const sources = { app: await firstScript(`${PAGE}/entries/app.ts`) };
for (const [name, entry] of Object.entries(ON_DEMAND)) {
  sources[name] = await bundle(entry, "cjs", name === "panels" ? [sharedWithPage] : []);
}
const element = await firstScript(`${PAGE}/entries/embed.ts`);
const bundledElement = await bundle(`${PAGE}/entries/embed.ts`, "esm", [
  partImporters(Object.keys(ON_DEMAND)),
]);

// The element and the page can each load everything. The module holds less.
const notices = [
  ...OWN_NOTICES,
  ...[...packages].sort().flatMap(packageNotices),
  ...crateNotices(
    "lexlab-web",
    "lexlab-compiler",
    "lexlab-importer",
    "lexlab-inspector",
    "lexlab-lessons",
    "lexlab-checker",
  ),
];
packages.clear();
const module = await bundle(`${PAGE}/entries/lexlab.ts`, "esm", [
  virtualModules({ ...contents, deflates: false }),
]);
const moduleNotices = [
  ...OWN_NOTICES,
  ...[...packages].flatMap(packageNotices),
  ...crateNotices("lexlab-web", "lexlab-compiler", "lexlab-importer"),
];

// As a part, the notices get into every file that the page writes of itself.
const parts = Object.fromEntries(
  Object.entries({ licences: asComment(notices), ...sources }).map(([name, code]) => [
    name,
    `function(module,require){${code}}`,
  ]),
);

mkdirSync(`${site}/parts`, { recursive: true });
for (const [name, part] of Object.entries(parts)) {
  const registered = `(globalThis.lexlabParts??={})["${name}"]=${part}`;
  if (name === "app") writeFileSync(`${site}/app.js`, `(${registered})({})\n`);
  else writeFileSync(`${site}/parts/${name}.js`, `\uFEFF${registered}\n`);
}
writeFileSync(`${site}/embed.js`, asComment(notices.map(compacted)) + element);
writeFileSync(`${site}/embed-module.js`, asComment(notices) + bundledElement);
writeFileSync(`${site}/lexlab.js`, asComment(moduleNotices) + module);
writeFileSync(`${site}/LICENSES.txt`, asText([...notices, ...moduleNotices]));
copyFileSync(`${PAGE}/engine/lexlab-types.d.ts`, `${site}/lexlab.d.ts`);
copyFileSync("docs/course-page.html", `${site}/course-page.html`);
writeManual(`${site}/manual`);
// Lets Node import lexlab.js from a copy of this folder.
writeFileSync(`${site}/package.json`, '{ "type": "module" }\n');

const { oneFile } = await import(
  `data:text/javascript,${encodeURIComponent(await bundle(`${PAGE}/one-file.ts`, "esm"))}`
);
writeFileSync(`${site}/lexlab.html`, oneFile(parts, null));
