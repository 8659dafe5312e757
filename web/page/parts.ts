// A part is a classic script that registers one function, and is loaded when first needed. Unlike a
// module, it loads from file://, in a sandboxed frame and from a host without CORS headers.

import importers from "lexlab-importers";

type Require = (name: string) => unknown;
export type Part = (module: { exports: unknown }, require?: Require) => void;

declare global {
  var lexlabParts: Record<string, Part> | undefined;
}

const script = document.currentScript;
/** The folder that the site was loaded from, or null in the one-file playground and in a bundle. */
export const siteUrl =
  !importers && script instanceof HTMLScriptElement && script.src ? new URL(".", script.src) : null;

const loading = new Map<string, Promise<Part>>();

export function fetchPart(name: string): Promise<Part> {
  const present = globalThis.lexlabParts?.[name];
  if (present) return Promise.resolve(present);
  const pending =
    loading.get(name) ??
    (importers ? importScript(name) : addScript(name)).finally(() => loading.delete(name));
  loading.set(name, pending);
  return pending;
}

async function importScript(name: string): Promise<Part> {
  await importers?.[name]?.();
  const part = globalThis.lexlabParts?.[name];
  if (!part) throw new Error(name);
  return part;
}

function addScript(name: string): Promise<Part> {
  return new Promise((resolve, reject) => {
    const element = document.createElement("script");
    element.src = new URL(`parts/${name}.js`, siteUrl ?? location.href).href;
    element.onload = element.onerror = () => {
      element.remove();
      const part = globalThis.lexlabParts?.[name];
      if (part) resolve(part);
      else reject(new Error(element.src));
    };
    document.head.append(element);
  });
}

export async function loadPart<Exports>(name: string, require?: Require): Promise<Exports> {
  const module = { exports: {} };
  (await fetchPart(name))(module, require);
  return module.exports as Exports;
}

/** Something that is loaded once, when first needed. If that fails, the next call tries again. */
export class OnDemand<Value> {
  /** Undefined until it has come. */
  value: Value | undefined;
  private pending: Promise<Value> | undefined;

  constructor(private readonly fetch: () => Promise<Value>) {}

  load(): Promise<Value> {
    this.pending ??= this.fetch().then(
      (value) => {
        this.value = value;
        return value;
      },
      (error: unknown) => {
        this.pending = undefined;
        throw error;
      },
    );
    return this.pending;
  }
}
