// The browser's storage, with settings and saved dialects. In a sandboxed frame even reading it throws.
import { firstLanguage } from "../language";
import { fieldsOf, type Options, type OwnDialect, parseOwn, THEMES } from "./work";

const VERSION = 1;
const PREFIX = "lexlab.";

export type StorageFault = "blocked" | "full";

/** One stored value, as JSON with a version. */
export class Slot {
  constructor(
    readonly name: string,
    private readonly area: "localStorage" | "sessionStorage" = "localStorage",
  ) {}

  /** Those in `localStorage`. */
  static all(): Slot[] {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      return keys.map((key) => new Slot(key.slice(PREFIX.length)));
    } catch {
      return [];
    }
  }

  read(): Record<string, unknown> | null {
    try {
      const fields = fieldsOf(JSON.parse(window[this.area].getItem(PREFIX + this.name) ?? "null"));
      return fields.version === VERSION ? fields : null;
    } catch {
      return null;
    }
  }

  /** Null empties the slot. The result is null if all went well. */
  write(fields: object | null): StorageFault | null {
    try {
      const storage = window[this.area];
      if (fields) storage.setItem(PREFIX + this.name, JSON.stringify({ version: VERSION, ...fields }));
      else storage.removeItem(PREFIX + this.name);
      return null;
    } catch (error) {
      return fieldsOf(error).name === "QuotaExceededError" ? "full" : "blocked";
    }
  }
}

export function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

const settingsSlot = new Slot("settings");

export function readSettings(): Options {
  const { theme, lang } = settingsSlot.read() ?? {};
  return {
    theme: THEMES.find((known) => known === theme),
    lang: typeof lang === "string" ? firstLanguage([lang]) : undefined,
  };
}

export function writeSettings(changed: Options): void {
  settingsSlot.write({ ...readSettings(), ...changed });
}

export interface SavedDialect extends OwnDialect {
  key: string;
  name: string;
}

const librarySlot = new Slot("dialects");

export function readLibrary(): SavedDialect[] {
  const saved = librarySlot.read()?.dialects;
  return (Array.isArray(saved) ? saved : []).flatMap((entry: unknown) => {
    const own = parseOwn(entry);
    return own?.key === undefined ? [] : [{ ...own, key: own.key, name: String(fieldsOf(entry).name) }];
  });
}

/** Replaces, adds or removes one dialect. It reads first, since another tab may have saved one. */
export function updateLibrary(key: string, dialect: SavedDialect | null): StorageFault | null {
  const dialects = readLibrary();
  const index = dialects.findIndex((saved) => saved.key === key);
  dialects.splice(index < 0 ? dialects.length : index, 1, ...(dialect ? [dialect] : []));
  return librarySlot.write({ dialects });
}
