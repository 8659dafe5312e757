import el from "catalogue:el/keys";
import en from "catalogue:en/keys";
import ru from "catalogue:ru/keys";
import sr from "catalogue:sr/keys";
import type { Help } from "../../generated/lexlab-web";
import type { Language } from "../language";

/** What a key of a dialect file does. The line is only looked up, since its braces are no fields. */
export function lineOfHelp({ message }: Help, language: Language): string {
  return { en, el, sr, ru }[language][message] ?? "";
}
