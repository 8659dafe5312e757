import type { Wording } from "../../generated/lexlab-web";
import { catalogueOf } from "../catalogues";
import { engine } from "../engine/modules";
import { engineWording } from "../engine/wording";
import type { Catalogue, Language, Translate } from "../language";

/** The language of a playground. */
export class Words {
  language: Language = "en";

  /** A message without values is only looked up. Plurals and values are the engine's work, as on the command line. */
  readonly t: Translate = (key, values) => {
    const { language, entries } = this.catalogue;
    if (!values) return entries[key] ?? key;
    if (engine.value) {
      const texts = Object.values(values).map((value) => value.toLocaleString(language));
      try {
        return this.wording.say(key, Object.keys(values), texts);
      } catch {
        // The engine has broken, which a notice tells.
      }
    }
    return (entries[key] ?? key).replace(/\{\w+\}/g, "…");
  };

  get catalogue(): Catalogue {
    return catalogueOf(this.language);
  }

  get wording(): Wording {
    return engineWording(this.catalogue);
  }

  /** For `lang` and `Intl`, which take `sr` for Cyrillic. */
  get tag(): string {
    return this.language === "sr" ? "sr-Latn" : this.language;
  }
}
