// esbuild plugins for the modules that web/page/virtual-modules.d.ts declares.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import zopfli from "@gfx/zopfli";
import { build } from "esbuild";
import { parse } from "smol-toml";
import { cached } from "./cache.js";

/** The other topics come with the part that says them. */
const PAGE_TOPICS = "diagnostics,page";
/** Only the command line says the first, and only the checker the second, which brings its own. */
const COMMAND_LINE_KEYS = /^(grade|generate)\./;
const CHECKER_KEYS = /^(check\.(?!cli\.|title$)|compare\.(?!(input|yours|no-tokens|open)$)|undecided\.)/;
/** Only the engine says these, so the first script need not have them in English. */
const ENGINE_KEYS = /^(diagnostic\.|help\.|file\.(?!.*too-large))/;
/** The same names as in web/page/view/on-demand.ts. */
const SHARED_FILES = ["lexlab-web", "shell-context", "modules", "parts"];

/**
 * @param {Record<string, unknown>} table
 * @param {string} prefix
 * @returns {[string, unknown][]}
 */
export function flatten(table, prefix = "") {
  return Object.entries(table).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(Object(value), `${prefix}${key}.`),
  );
}

/**
 * @param {string} name `el`, or with its topics: `el/dialect`, `el/panels,check`.
 * @param {import("./builtins.js").Builtin[]} builtins The page's catalogue has the descriptions that tell variants apart.
 */
function catalogue(name, builtins) {
  const [language = "", topics = PAGE_TOPICS] = name.split("/");
  const read = (/** @type {string} */ topic) =>
    flatten(parse(readFileSync(`lexer-core/messages/${language}/${topic}.toml`, "utf8")));
  const messages = topics
    .split(",")
    .flatMap(read)
    .filter(([key]) => !COMMAND_LINE_KEYS.test(key) && (topics === "check" || !CHECKER_KEYS.test(key)));
  const variants = builtins.filter((one) =>
    builtins.some((other) => other !== one && other.family === one.family),
  );
  const descriptions = variants.map(({ id, description }) => [`builtin.${id}`, description[language]]);
  return Object.fromEntries([...messages, ...(topics === PAGE_TOPICS ? descriptions : [])]);
}

/**
 * Zopfli writes the same format as zlib, 6% smaller.
 * @param {Uint8Array} bytes
 */
function deflated(bytes) {
  const options = { numiterations: 5 };
  return cached({ tool: "zopfli", options }, bytes, () => zopfli.zlibAsync(bytes, options));
}

/**
 * @param {Uint8Array} bytes
 * @param {boolean} isDeflated
 * @returns {Promise<import("../../web/page/base64.ts").Embedded>}
 */
async function embedded(bytes, isDeflated) {
  const stored = isDeflated ? await deflated(bytes) : bytes;
  return { base64: Buffer.from(stored).toString("base64"), isDeflated };
}

/**
 * The modules that have no file. `deflates` is off for lexlab.js, which also runs where nothing can inflate.
 * @param {{ builtins: import("./builtins.js").Builtin[], partNames: string[], deflates: boolean }} contents
 * @returns {import("esbuild").Plugin}
 */
export function virtualModules({ builtins, partNames, deflates }) {
  const english = (/** @type {boolean} */ engines) =>
    Object.fromEntries(
      Object.entries(catalogue("en", builtins)).filter(([key]) => ENGINE_KEYS.test(key) === engines),
    );
  /** @type {Record<string, (name: string) => unknown>} */
  const makers = {
    catalogue: (name) => (name === "en" ? english(true) : catalogue(name, builtins)),
    wasm: (name) => embedded(readFileSync(`web/generated/lexlab-${name}_bg.wasm`), deflates),
    async dialect(name) {
      const { tables = new Uint8Array(), examples } = builtins.find(({ id }) => id === name) ?? {};
      return { tables: await embedded(tables, deflates), examples };
    },
    "lexlab-english": () => english(false),
    "lexlab-parts": () => partNames,
    "lexlab-tables": () => builtins.map(({ id, tables }) => [id, Buffer.from(tables).toString("base64")]),
  };
  return {
    name: "virtual-modules",
    setup(bundler) {
      const filter = new RegExp(`^(${Object.keys(makers).join("|")})(:|$)`);
      bundler.onResolve({ filter }, ({ path, kind }) => ({ path, namespace: "virtual", pluginData: kind }));
      bundler.onLoad({ filter, namespace: "virtual" }, async ({ path, pluginData }) => {
        const [maker = "", name = ""] = path.split(":");
        const json = JSON.stringify(await makers[maker]?.(name));
        // A part of data alone can do without the code that turns a module into CommonJS.
        const isPart = pluginData === "entry-point";
        return { contents: isPart ? `module.exports = { default: ${json} }` : `export default ${json}` };
      });
    },
  };
}

/** @type {import("esbuild").Plugin} */
export const stylesAsText = {
  name: "styles-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { outputFiles } = await build({
        entryPoints: [path],
        bundle: true,
        minify: true,
        write: false,
        target: bundler.initialOptions.target ?? [],
      });
      return { contents: outputFiles[0]?.text ?? "", loader: "text" };
    });
  },
};

/** @type {import("esbuild").Plugin} */
export const sharedWithPage = {
  name: "shared-with-page",
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.|preact\/)/ }, ({ path }) => {
      if (path.startsWith("preact")) return { path, external: true };
      return SHARED_FILES.includes(basename(path)) ? { path: basename(path), external: true } : null;
    });
  },
};

/**
 * A bundler finds the parts only if it sees them imported.
 * @param {string[] | null} parts
 * @returns {import("esbuild").Plugin}
 */
export function partImporters(parts) {
  const importers = parts?.map((name) => `"${name}": () => import("./parts/${name}.js")`);
  return {
    name: "part-importers",
    setup(bundler) {
      bundler.onResolve({ filter: /^lexlab-importers$/ }, ({ path }) => ({ path, namespace: "importers" }));
      bundler.onResolve({ filter: /./, namespace: "importers" }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter: /./, namespace: "importers" }, () => ({
        contents: `export default ${importers ? `{ ${importers} }` : null}`,
      }));
    },
  };
}

/**
 * CodeMirror's commands and completion import its syntax trees, 13 kB of a first visit. Our editors have none, and the
 * keys that they bind ask only for the width of an indent.
 * @type {import("esbuild").Plugin}
 */
export const withoutSyntaxTrees = {
  name: "without-syntax-trees",
  setup(bundler) {
    bundler.onResolve({ filter: /^(@codemirror\/language|@lezer\/common)$/ }, ({ importer }) =>
      /@codemirror.(commands|autocomplete)/.test(importer)
        ? { path: "none", namespace: "syntax-trees" }
        : null,
    );
    bundler.onLoad({ filter: /./, namespace: "syntax-trees" }, () => ({
      contents: "exports.getIndentUnit = () => 2",
    }));
  },
};
