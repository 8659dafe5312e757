// The WebAssembly and the dialects, each loaded once however many playgrounds the page has.
import partNames from "lexlab-parts";
import instantiate, { Candidates, type Example, Rules } from "../../generated/lexlab-web";
import { bytesOf, type Embedded } from "../base64";
import { loadPart, OnDemand } from "../parts";
import type { Reader } from "./compilation";
import type * as Compiler from "./compiler";
import type * as Importer from "./importer";

export const engine = new OnDemand(async () => {
  const wasm = await loadPart<{ default: Embedded }>("engine");
  return instantiate({ module_or_path: await bytesOf(wasm.default) });
});

/** A part that holds a WebAssembly module of its own. */
export function wasmPart<Part extends { start(): Promise<unknown> }>(name: string): OnDemand<Part> {
  return new OnDemand(async () => {
    const part = await loadPart<Part>(name);
    await part.start();
    return part;
  });
}

export const compiler = wasmPart<typeof Compiler>("compiler");
export const importer = wasmPart<typeof Importer>("importer");

/**
 * The part that reads an own dialect. `fileName` is that of a flex, JFlex or ANTLR file. Without one, only the
 * compiler can tell such a file, so the answer may change once that has come.
 */
export function readerOf(file: string, fileName?: string): OnDemand<Reader> {
  return fileName || compiler.value?.isRuleFile(file) ? importer : compiler;
}

export interface Builtin {
  tables: Uint8Array;
  /** The first is what a new visitor sees. */
  examples: Example[];
}

async function loadBuiltin(name: string): Promise<Builtin> {
  const part = await loadPart<{ default: { tables: Embedded; examples: Example[] } }>(name);
  const { tables, examples } = part.default;
  return { tables: await bytesOf(tables), examples };
}

const PREFIX = "dialect-";
/** By id. */
export const builtins = new Map(
  partNames
    .filter((name) => name.startsWith(PREFIX))
    .map((name) => [name.slice(PREFIX.length), new OnDemand(() => loadBuiltin(name))]),
);

/** Every built-in dialect, for a text that fits its own one poorly. */
export const candidates = new OnDemand(async () => {
  const loaded = await Promise.all([...builtins.values()].map((builtin) => builtin.load()));
  const all = new Candidates();
  for (const { tables } of loaded) all.add(new Rules(tables));
  return all;
});
