export const LANGUAGES = { en: "English", el: "Ελληνικά", sr: "Srpski", ru: "Русский" } as const;
export type Language = keyof typeof LANGUAGES;
export type Entries = Record<string, string>;
/** Messages by their key, such as `page.errors.one`. */
export interface Catalogue {
  language: Language;
  entries: Entries;
}
export type Translate = (key: string, values?: Record<string, string | number>) => string;

// Montenegrin, Bosnian and Croatian readers are better served by Serbian than by English.
const NEIGHBOURS: Record<string, Language> = { cnr: "sr", bs: "sr", hr: "sr", sh: "sr" };

/** The first of the tags, such as `el-GR`, that names a language of ours. */
export function firstLanguage(tags: readonly (string | null | undefined)[]): Language {
  for (const tag of tags) {
    const code = tag?.toLowerCase().split(/[-_]/)[0] ?? "";
    if (Object.hasOwn(LANGUAGES, code)) return code as Language;
    if (Object.hasOwn(NEIGHBOURS, code)) return NEIGHBOURS[code] ?? "en";
  }
  return "en";
}
