// dist/lexlab.js. It carries the WebAssembly, so it works alike in a browser, in Node and in a bundler.
import el from "catalogue:el/diagnostics";
import en from "catalogue:en/diagnostics";
import ru from "catalogue:ru/diagnostics";
import sr from "catalogue:sr/diagnostics";
import wasm from "wasm:web";
import builtinTables from "lexlab-tables";
import instantiate, { builtinDialects } from "../../generated/lexlab-web";
import { bytesOf, fromBase64 } from "../base64";
import * as compiler from "../engine/compiler";
import * as importer from "../engine/importer";
import type * as Api from "../engine/lexlab-types";
import { type Loaded, loadTables } from "../engine/tables";
import { isDialectFile, tokenizeWith } from "../engine/tokenize";
import { engineWording } from "../engine/wording";
import { type Catalogue, firstLanguage, type Language } from "../language";
import { exceeds, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";

const builtins = new Map(builtinTables);
const CATALOGUES: Record<Language, Catalogue> = {
  en: { language: "en", entries: en },
  el: { language: "el", entries: el },
  sr: { language: "sr", entries: sr },
  ru: { language: "ru", entries: ru },
};
/** More than a course uses at once. A program that makes dialect files in a loop must not fill the memory. */
const KEPT_DIALECTS = 16;

let starting: Promise<unknown> | undefined;
let isReady = false;
const loaded = new Map<string, Loaded>();

function catalogueFor(tag?: string): Catalogue {
  if (!isReady) throw new Error("Await init() before using Lexlab.");
  return CATALOGUES[firstLanguage([tag])];
}

function tablesOf(dialect: string, catalogue: Catalogue): Uint8Array {
  if (isDialectFile(dialect)) {
    const outcome = (compiler.isRuleFile(dialect) ? importer : compiler).compile(dialect, catalogue);
    if ("tables" in outcome) return outcome.tables;
    const { line, column, message, help } = outcome;
    throw new SyntaxError(`Dialect file, ${line}:${column}: ${message} ${help ?? ""}`.trim());
  }
  const base64 = builtins.get(dialect);
  if (base64 !== undefined) return fromBase64(base64);
  throw new RangeError(
    `Unknown dialect ${JSON.stringify(dialect)}. Give an id from dialects(), or the text of a dialect file.`,
  );
}

function load(dialect: string, catalogue: Catalogue): Loaded {
  const entry = loaded.get(dialect) ?? loadTables(tablesOf(dialect, catalogue));
  loaded.set(dialect, entry);
  for (const [oldest, { rules }] of [...loaded].slice(0, -KEPT_DIALECTS)) {
    rules.free();
    loaded.delete(oldest);
  }
  return entry;
}

export const init: typeof Api.init = async () => {
  // `tokenize` cannot wait, so the compiler and the importer are started too.
  starting ??= Promise.all([
    bytesOf(wasm).then((bytes) => instantiate({ module_or_path: bytes })),
    compiler.start(),
    importer.start(),
  ]);
  await starting;
  isReady = true;
};

export const tokenize: typeof Api.tokenize = (source, dialect, options) => {
  if (typeof source !== "string" || typeof dialect !== "string") {
    throw new TypeError("tokenize(source, dialect) takes two strings.");
  }
  const catalogue = catalogueFor(options?.lang);
  if (exceeds(source, MAX_SOURCE_BYTES))
    throw new RangeError(`The source is larger than the limit of ${MAX_SOURCE_MIB} MiB.`);
  return tokenizeWith(load(dialect, catalogue), source, options?.trivia ?? false, engineWording(catalogue));
};

export const dialects: typeof Api.dialects = () =>
  builtinDialects(engineWording(catalogueFor())).map(({ id, name, extensions }) => ({
    id,
    name,
    extensions,
  }));
