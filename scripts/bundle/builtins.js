// Compiles the built-in dialects, with the same WebAssembly that compiles an own dialect in the page.
import { readFileSync } from "node:fs";

/** @typedef {{ id: string, tables: Uint8Array, examples: { name: string, text: string }[] }} Builtin */

/** @returns {Promise<Builtin[]>} */
export async function compileBuiltins() {
  const compiler = await import("../../web/generated/lexlab-compiler.js");
  compiler.initSync({ module: readFileSync("web/generated/lexlab-compiler_bg.wasm") });
  // The crate's own build has refused any mistake, so there is nothing to word.
  const wording = new compiler.Wording("en", [], []);
  return compiler.builtinIds().map((id) => ({
    id,
    tables: new compiler.Compilation(compiler.builtinFile(id) ?? "", wording).tables(),
    examples: compiler.builtinExamples(id),
  }));
}
