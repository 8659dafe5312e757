// Drafts, settings and saved dialects. In a sandboxed frame even reading `localStorage` throws.
import { firstLanguage } from "../language";
import { fieldsOf, type Options, type OwnDialect, parseOwn, parseWork, THEMES, type Work } from "./work";

const VERSION = 1;

/** One stored value, as JSON with a version. */
class Slot {
  constructor(
    private readonly key: string,
    private readonly area: "localStorage" | "sessionStorage" = "localStorage",
  ) {}

  read(): Record<string, unknown> | null {
    try {
      const fields = fieldsOf(JSON.parse(window[this.area].getItem(`lexlab.${this.key}`) ?? "null"));
      return fields.version === VERSION ? fields : null;
    } catch {
      return null;
    }
  }

  /** Whether it was stored. */
  write(fields: object): boolean {
    try {
      window[this.area].setItem(`lexlab.${this.key}`, JSON.stringify({ version: VERSION, ...fields }));
      return true;
    } catch {
      return false;
    }
  }
}

export interface Draft {
  read(): Work | null;
  write(work: Work): boolean;
}

function draftIn(slot: Slot): Draft {
  return {
    read(): Work | null {
      const fields = slot.read();
      return fields && parseWork(fields);
    },
    write: (work) => slot.write(work),
  };
}

const [tabDraft, latestDraft] = [draftIn(new Slot("draft", "sessionStorage")), draftIn(new Slot("draft"))];

/** The visitor's own draft, which only the plain page writes. Each tab keeps its own; a new tab gets the latest. */
export const ownDraft: Draft = {
  read: () => tabDraft.read() ?? latestDraft.read(),
  write: (work) => [tabDraft.write(work), latestDraft.write(work)].includes(true),
};

/** Edits to someone else's code. Those to an exercise are kept; those to a link last as long as the tab. */
export function draftOf(original: Work, isExercise: boolean): Draft {
  const identity = JSON.stringify([original.source, original.dialect, original.own?.file, original.practice]);
  let hash = 0x811c9dc5;
  for (let at = 0; at < identity.length; at++) hash = Math.imul(hash ^ identity.charCodeAt(at), 0x01000193);
  return draftIn(
    new Slot(`draft.${identity.length}.${hash >>> 0}`, isExercise ? "localStorage" : "sessionStorage"),
  );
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
export function updateLibrary(key: string, dialect: SavedDialect | null): boolean {
  const dialects = readLibrary();
  const index = dialects.findIndex((saved) => saved.key === key);
  dialects.splice(index < 0 ? dialects.length : index, 1, ...(dialect ? [dialect] : []));
  return librarySlot.write({ dialects });
}
