export const LANGUAGES = { en: "English", el: "Ελληνικά", sr: "Srpski", ru: "Русский" } as const;
export type Language = keyof typeof LANGUAGES;
export type Entries = Record<string, string>;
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

/** The page words its own messages, because it must speak when the engine has failed to load. */
export function translator(language: Language, entries: Entries): Translate {
  const plurals = new Intl.PluralRules(language);
  const numbers = new Intl.NumberFormat(language);
  return (key, values = {}) => {
    const template = entries[key] ?? entries[`${key}.${plurals.select(Number(values.count))}`] ?? key;
    return template.replace(/\{(\w+)\}/g, (field: string, name: string) => {
      const value = values[name];
      return typeof value === "number" ? numbers.format(value) : (value ?? field);
    });
  };
}
