import english from "catalogue:en/page,diagnostics";
import type { Entries, Language } from "./language";
import { loadPart } from "./parts";

export interface Catalogue {
  language: Language;
  entries: Entries;
}

/** Enough English to work with until a whole catalogue has come, or if none does. */
export const FALLBACK: Catalogue = { language: "en", entries: english };
const loaded = new Map<Language, Catalogue>();

export async function loadCatalogue(language: Language): Promise<Catalogue> {
  if (!loaded.has(language)) {
    const part = await loadPart<{ default: Entries }>(language);
    if (!loaded.has(language)) loaded.set(language, { language, entries: part.default });
  }
  return loaded.get(language) ?? FALLBACK;
}
