// Compiles the built-in dialects, with the same WebAssembly that compiles an own dialect in the page.
import { readFileSync } from "node:fs";
import { parse } from "smol-toml";

/**
 * @typedef {object} Builtin
 * @property {string} id
 * @property {Uint8Array} tables
 * @property {{ name: string, text: string }[]} examples
 * @property {string} family
 * @property {Record<string, string>} description By language.
 */

/** @returns {Promise<Builtin[]>} */
export async function compileBuiltins() {
  const compiler = await import("../../web/generated/lexlab-compiler.js");
  compiler.initSync({ module: readFileSync("web/generated/lexlab-compiler_bg.wasm") });
  // The crate's own build has refused any mistake, so there is nothing to word.
  const wording = new compiler.Wording("en", [], []);
  return compiler.builtinIds().map((id) => {
    const file = compiler.builtinFile(id) ?? "";
    const { name, family = name, description } = parse(file);
    return {
      id,
      tables: new compiler.Compilation(file, wording).tables(),
      examples: compiler.builtinExamples(id),
      family: String(family),
      description: Object(description),
    };
  });
}
