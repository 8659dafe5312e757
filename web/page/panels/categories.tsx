import type { JSX } from "preact";
import type { Label } from "../../generated/lexlab-web";
import type * as Importer from "../engine/importer";
import { Choice } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";

interface Props {
  importer: typeof Importer;
  kinds: Label[];
  /** `rewrite` gives the file with the correction in it. */
  onCorrect(rewrite: (file: string) => string): void;
}

/** The kinds of a flex, JFlex or ANTLR file, each with the category that was inferred for it. */
export function Categories({ importer, kinds, onCorrect }: Props): JSX.Element {
  const { t } = useShell();
  const choices = importer.categories();
  return (
    <details class="categories">
      <summary>{t("rules.categories", { count: kinds.length })}</summary>
      <p class="hint">{t("rules.categories-hint")}</p>
      <ul>
        {kinds.map(({ kind, category }) => (
          <li key={kind}>
            <Choice
              label={t("rules.category-of", { kind })}
              value={category}
              choices={choices.map((choice) => [choice, choice])}
              onChange={(chosen) => onCorrect((file) => importer.withCategory(file, kind, chosen))}
            />
            <span class={`token ${category}`} aria-hidden="true">
              {kind}
            </span>
          </li>
        ))}
      </ul>
    </details>
  );
}
