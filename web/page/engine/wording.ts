import { Wording } from "../../generated/lexlab-web";
import type { Entries, Language } from "../language";

const wordings = new Map<Language, Wording>();

/** Hands a catalogue to the engine, once for each language. */
export function wordingFor(language: Language, entries: Entries): Wording {
  const wording =
    wordings.get(language) ?? new Wording(language, Object.keys(entries), Object.values(entries));
  wordings.set(language, wording);
  return wording;
}
