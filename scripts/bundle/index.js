// Trunk's post-build hook: bundles the TypeScript around the WebAssembly that Trunk has staged.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { sharedWithPage, virtualModules } from "./plugins.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const PAGE = "web/page";
/** The npm packages in the bundles, whose licences ask to travel with them. */
const packages = new Set();

/**
 * @param {string} entry
 * @param {import("esbuild").Format} format
 * @param {import("esbuild").Plugin[]} plugins
 */
async function bundle(entry, format, plugins = []) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    format,
    plugins: [...plugins, virtualModules],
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
  for (const input of Object.keys(metafile.inputs))
    packages.add(/^node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0]);
  return outputFiles[0]?.text ?? "";
}

// Trunk's bindings become part of the bundles. Run alone, this reuses the last ones.
mkdirSync("web/generated", { recursive: true });
for (const name of readdirSync(site).filter((name) => name.startsWith("lexlab-"))) {
  copyFileSync(`${site}/${name}`, `web/generated/${name}`);
  if (name !== "lexlab-web_bg.wasm") rmSync(`${site}/${name}`);
}

const sources = {
  app: await bundle(`${PAGE}/entries/app.ts`, "iife"),
  engine: await bundle("lexlab:web", "cjs"),
  panels: await bundle(`${PAGE}/panels/index.tsx`, "cjs", [sharedWithPage]),
  layout: await bundle(`${PAGE}/panels/layout.ts`, "cjs"),
  checker: await bundle(`${PAGE}/panels/checker.ts`, "cjs"),
  el: await bundle("catalogue:el", "cjs"),
  sr: await bundle("catalogue:sr", "cjs"),
  ru: await bundle("catalogue:ru", "cjs"),
};
const parts = Object.fromEntries(
  Object.entries(sources).map(([name, code]) => [name, `function(module,require){${code}}`]),
);

mkdirSync(`${site}/parts`, { recursive: true });
for (const [name, part] of Object.entries(parts)) {
  const registered = `(globalThis.lexlabParts??={}).${name}=${part}`;
  if (name === "app") writeFileSync(`${site}/app.js`, `(${registered})({})\n`);
  else writeFileSync(`${site}/parts/${name}.js`, `\uFEFF${registered}\n`);
}
writeFileSync(`${site}/embed.js`, await bundle(`${PAGE}/entries/embed.ts`, "iife"));
writeFileSync(`${site}/lexlab.js`, await bundle(`${PAGE}/entries/lexlab.ts`, "esm"));
copyFileSync(`${PAGE}/entries/lexlab-types.d.ts`, `${site}/lexlab.d.ts`);
copyFileSync("docs/course-page.html", `${site}/course-page.html`);
// Lets Node import lexlab.js from a copy of this folder.
writeFileSync(`${site}/package.json`, '{ "type": "module" }\n');

const { oneFile } = await import(
  `data:text/javascript,${encodeURIComponent(await bundle(`${PAGE}/one-file.ts`, "esm"))}`
);
writeFileSync(`${site}/lexlab.html`, oneFile(parts, null));

const licences = [
  "LICENSE",
  "lexer-core/data/LICENSE",
  ...[...packages]
    .filter(Boolean)
    .sort()
    .map((folder) => `${folder}/LICENSE`),
];
writeFileSync(
  `${site}/LICENSES.txt`,
  licences.map((path) => `== ${path}\n\n${readFileSync(path, "utf8")}`).join("\n"),
);
