import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Tally } from "../../generated/lexlab-web";
import type { Scan } from "../state/scan";
import { useShell } from "../widgets/shell-context";

interface Props {
  scan: Scan;
  /** Whether the tokens are by the last good version of a broken dialect file. */
  isStale: boolean;
  whyButton: ComponentChildren;
  /** The table. */
  children: ComponentChildren;
}

export function TokensPane({ scan, isStale, whyButton, children }: Props): JSX.Element {
  const { t } = useShell();
  const { result, filter } = scan;
  return (
    <div class={`pane tokens-pane${isStale ? " stale" : ""}`}>
      <div class="bar">
        <h2>{t("page.tokens")}</h2>
        <input
          type="search"
          class="filter"
          aria-label={t("page.filter")}
          placeholder={t("page.filter-hint")}
          value={filter.query}
          onInput={(event) => scan.setFilter({ query: event.currentTarget.value })}
        />
        <div class="row">
          <label class="switch" title={t("page.trivia-hint")}>
            <input
              type="checkbox"
              checked={filter.trivia}
              onChange={(event) => scan.setFilter({ trivia: event.currentTarget.checked, category: null })}
            />
            {t("page.trivia")}
          </label>
          {whyButton}
        </div>
      </div>
      {isStale && result && (
        <p class="stale-note" role="status">
          {t("page.stale")}
        </p>
      )}
      {children}
      {result && <Legend scan={scan} legend={result.legend} />}
    </div>
  );
}

function Legend({ scan, legend }: { scan: Scan; legend: Tally[] }): JSX.Element {
  const { t, words } = useShell();
  const numbers = useMemo(() => new Intl.NumberFormat(words.tag), [words.tag]);
  const { trivia, category: chosen } = scan.filter;
  const shown = legend.filter(
    ({ category, isTrivia, count }) => (trivia || !isTrivia) && (count > 0 || category === chosen),
  );
  return (
    <fieldset class="legend" aria-label={t("page.legend")}>
      {shown.map(({ category, count }) => (
        <button
          type="button"
          key={category}
          aria-pressed={category === chosen}
          onClick={() => scan.setFilter({ category: category === chosen ? null : category })}
        >
          <span class={`swatch token ${category}`} />
          {category} <b>{numbers.format(count)}</b>
        </button>
      ))}
    </fieldset>
  );
}
