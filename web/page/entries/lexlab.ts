// dist/lexlab.js. It carries the WebAssembly, so it works alike in a browser, in Node and in a bundler.
import el from "catalogue:el/diagnostics,dialect";
import en from "catalogue:en/diagnostics,dialect";
import ru from "catalogue:ru/diagnostics,dialect";
import sr from "catalogue:sr/diagnostics,dialect";
import wasm from "lexlab:web";
import instantiate, { builtinDialects, type Wording } from "../../generated/lexlab-web";
import { fromBase64 } from "../base64";
import { tokenizeWith } from "../engine/tokenize";
import { wordingFor } from "../engine/wording";
import { firstLanguage } from "../language";
import type * as Api from "./lexlab-types";

let starting: Promise<unknown> | undefined;
let isReady = false;

function wording(tag?: string): Wording {
  if (!isReady) throw new Error("Await init() before using Lexlab.");
  const language = firstLanguage([tag]);
  return wordingFor(language, { en, el, sr, ru }[language]);
}

export const init: typeof Api.init = async () => {
  starting ??= instantiate({ module_or_path: fromBase64(wasm) });
  await starting;
  isReady = true;
};

export const tokenize: typeof Api.tokenize = (source, dialect, options) => {
  if (typeof source !== "string" || typeof dialect !== "string") {
    throw new TypeError("tokenize(source, dialect) takes two strings.");
  }
  return tokenizeWith(source, dialect, options?.trivia ?? false, wording(options?.lang));
};

export const dialects: typeof Api.dialects = () =>
  builtinDialects(wording()).map(({ id, name, extensions }) => ({ id, name, extensions }));
