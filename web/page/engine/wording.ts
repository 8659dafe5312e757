import { Wording } from "../../generated/lexlab-web";
import type { Entries, Language } from "../language";

const wordings = new Map<Entries, Wording>();

/** Hands a catalogue to the engine, once. */
export function wordingFor(language: Language, entries: Entries): Wording {
  const wording =
    wordings.get(entries) ?? new Wording(language, Object.keys(entries), Object.values(entries));
  wordings.set(entries, wording);
  return wording;
}
