import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Category } from "../../generated/lexlab-web";
import type { Result } from "../state/result";
import type { Session } from "../state/session";
import { PanelButton } from "./panel";
import { TokenTable } from "./token-table";

const CATEGORIES: Category[] = [
  "keyword",
  "identifier",
  "number",
  "string",
  "boolean",
  "operator",
  "punctuation",
  "error",
];
const TRIVIA: Category[] = ["comment", "whitespace"];

export function TokensPane({ session, isPrinting }: { session: Session; isPrinting: boolean }): JSX.Element {
  const { t, result, filter } = session;
  const isStale = session.dialect.mistake !== null;
  const waiting =
    session.status === "loading"
      ? t("page.loading")
      : (session.refusal ?? (isStale ? t("page.rules-broken") : ""));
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
          onInput={(event) => session.setFilter({ query: event.currentTarget.value })}
        />
        <label class="switch" title={t("page.trivia-hint")}>
          <input
            type="checkbox"
            checked={filter.trivia}
            onChange={(event) => session.setFilter({ trivia: event.currentTarget.checked, category: null })}
          />
          {t("page.trivia")}
        </label>
        <PanelButton session={session} panel="why" />
      </div>
      {isStale && result && (
        <p class="stale-note" role="status">
          {t("page.stale")}
        </p>
      )}
      {result ? (
        <TokenTable session={session} result={result} isPrinting={isPrinting} />
      ) : (
        <p class="empty">{waiting}</p>
      )}
      {result && <Legend session={session} result={result} />}
    </div>
  );
}

function Legend({ session, result }: { session: Session; result: Result }): JSX.Element {
  const { language } = session.catalogue;
  const numbers = useMemo(() => new Intl.NumberFormat(language), [language]);
  const { trivia, category: chosen } = session.filter;
  const categories = (trivia ? [...CATEGORIES, ...TRIVIA] : CATEGORIES).filter(
    (category) => result.counts.has(category) || category === chosen,
  );
  return (
    <fieldset class="legend" aria-label={session.t("page.legend")}>
      {categories.map((category) => (
        <button
          type="button"
          key={category}
          aria-pressed={category === chosen}
          onClick={() => session.setFilter({ category: category === chosen ? null : category })}
        >
          <span class={`swatch token ${category}`} />
          {category} <b>{numbers.format(result.counts.get(category) ?? 0)}</b>
        </button>
      ))}
    </fieldset>
  );
}
