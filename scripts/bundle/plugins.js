// esbuild plugins for the modules that web/page/virtual-modules.d.ts declares.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { parse } from "smol-toml";

const PAGE_TOPICS = "diagnostics,dialect,explain,check,page";
/** Only the command line says the first, and only the checker the second, which brings its own. */
const COMMAND_LINE_KEYS = /^(grade|generate)\./;
const CHECKER_KEYS = /^check\.(?!cli\.|title$)/;
/** The same names as in web/page/view/on-demand.ts. */
const SHARED_FILES = ["lexlab-web", "rules-editor", "actions", "parts"];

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

/** @param {string} name `el`, or `el/diagnostics,dialect` for some topics only. */
function catalogue(name) {
  const [language, topics = PAGE_TOPICS] = name.split("/");
  const read = (/** @type {string} */ topic) =>
    flatten(parse(readFileSync(`lexer-core/messages/${language}/${topic}.toml`, "utf8")));
  return Object.fromEntries(
    topics
      .split(",")
      .flatMap(read)
      .filter(([key]) => !COMMAND_LINE_KEYS.test(key) && (topics === "check" || !CHECKER_KEYS.test(key))),
  );
}

/** @type {import("esbuild").Plugin} */
export const virtualModules = {
  name: "virtual-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^(catalogue|lexlab):/ }, ({ path }) => ({ path, namespace: "virtual" }));
    bundler.onLoad({ filter: /^catalogue:/, namespace: "virtual" }, ({ path }) => ({
      contents: `export default ${JSON.stringify(catalogue(path.slice("catalogue:".length)))}`,
    }));
    bundler.onLoad({ filter: /^lexlab:/, namespace: "virtual" }, ({ path }) => ({
      contents: `export default "${readFileSync(`web/generated/${path.replace(":", "-")}_bg.wasm`, "base64")}"`,
    }));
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
    bundler.onResolve({ filter: /^(\.|preact)/ }, ({ path }) => {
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
  const importers = parts?.map((name) => `${name}: () => import("./parts/${name}.js")`);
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
 * CodeMirror's commands import its syntax trees, 13 kB of a first visit. Our editors have none, and the
 * keys that they bind ask only for the width of an indent.
 * @type {import("esbuild").Plugin}
 */
export const withoutSyntaxTrees = {
  name: "without-syntax-trees",
  setup(bundler) {
    bundler.onResolve({ filter: /^(@codemirror\/language|@lezer\/common)$/ }, ({ importer }) =>
      /@codemirror.commands/.test(importer) ? { path: "none", namespace: "syntax-trees" } : null,
    );
    bundler.onLoad({ filter: /./, namespace: "syntax-trees" }, () => ({
      contents: "exports.getIndentUnit = () => 2",
    }));
  },
};
