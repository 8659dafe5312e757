// "Check my lexer", when it is given rules in place of a listing.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Comparison, Mistake } from "../../generated/lexlab-web";
import type { Compiled, Reader } from "../engine/compilation";
import type { CompiledDialect } from "../state/dialect";
import { useShell } from "../widgets/shell-context";
import { Prose } from "../widgets/text";
import { CounterexampleItem, RuleLine } from "./counterexample";
import { Mistakes } from "./mistakes";
import type { Checker } from "./tools";

interface Props {
  checker: Checker;
  reader: Reader;
  /** The student's file. */
  rules: string;
  reference: CompiledDialect;
  onInput(input: string): void;
  onLine(line: number): void;
  onMistake(mistake: Mistake): void;
}

function verdictOf({ equal, differences }: Comparison): string {
  return equal ? "agrees" : differences.length > 0 ? "differs" : "unclear";
}

export function RulesComparison(props: Props): JSX.Element {
  const { reader, rules, onMistake } = props;
  const { t, words } = useShell();
  const outcome = useMemo(() => reader.compile(rules, words.catalogue), [reader, rules, words.catalogue]);
  if ("tables" in outcome) return <Verdict {...props} compiled={outcome} />;
  return (
    <>
      <p class="verdict" role="status">
        {t("comparison.refused")}
      </p>
      <Mistakes mistakes={[outcome]} severity="error" onChoose={onMistake} />
    </>
  );
}

function Verdict({
  checker,
  rules,
  compiled,
  reference,
  ...on
}: Props & { compiled: Compiled }): JSX.Element {
  const { t, words } = useShell();
  const comparison = useMemo(
    () => checker.compare(reference.tables, compiled.tables, words.catalogue),
    [reference.tables, compiled, words.catalogue],
  );
  const { summary, differences, undecided } = comparison;
  return (
    <>
      <p class={`verdict is-${verdictOf(comparison)}`} role="status">
        <Prose text={summary} />
      </p>
      {reference.origin === rules && <p class="hint">{t("comparison.itself")}</p>}
      {differences.length > 0 && (
        <ul class="counterexamples" aria-label={t("checking.differences")}>
          {differences.map((difference, index) => (
            <CounterexampleItem
              key={index}
              counterexample={difference}
              shownInput={checker.shown(difference.input)}
              referenceName={reference.summary.name}
              onInput={on.onInput}
              onLine={on.onLine}
            />
          ))}
        </ul>
      )}
      {undecided.length > 0 && (
        <>
          <h3>{t("compare.open")}</h3>
          <ul class="counterexamples" aria-label={t("compare.open")}>
            {undecided.map(({ message, ruleLine }, index) => (
              <li key={index}>
                <p>
                  <Prose text={message} />
                </p>
                <RuleLine line={ruleLine} onLine={on.onLine} />
              </li>
            ))}
          </ul>
        </>
      )}
      {compiled.lints.length > 0 && (
        <details>
          <summary>{t("comparison.lints", { count: compiled.lints.length })}</summary>
          <Mistakes mistakes={compiled.lints} severity="warning" onChoose={on.onMistake} />
        </details>
      )}
    </>
  );
}
