import english from "catalogue:en";
import type { Entries, Language } from "./language";
import { loadPart } from "./parts";

export interface Catalogue {
  language: Language;
  entries: Entries;
}

export const ENGLISH: Catalogue = { language: "en", entries: english };
const loaded = new Map<Language, Catalogue>([["en", ENGLISH]]);

export async function loadCatalogue(language: Language): Promise<Catalogue> {
  if (!loaded.has(language)) {
    const part = await loadPart<{ default: Entries }>(language);
    if (!loaded.has(language)) loaded.set(language, { language, entries: part.default });
  }
  return loaded.get(language) ?? ENGLISH;
}
