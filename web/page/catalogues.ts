import english from "catalogue:en";
import type { Catalogue, Entries, Language } from "./language";
import { loadPart } from "./parts";

/** It is always there, so that the page can say when something else is not. */
export const ENGLISH: Catalogue = { language: "en", entries: english };
const loaded = new Map<Language, Catalogue>([["en", ENGLISH]]);

export async function loadCatalogue(language: Language): Promise<Catalogue> {
  const catalogue = loaded.get(language) ?? {
    language,
    entries: (await loadPart<{ default: Entries }>(language)).default,
  };
  loaded.set(language, catalogue);
  return catalogue;
}
