import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { DialectSummary, FixRecord } from "../../generated/lexlab-web";
import type { Result } from "../state/result";
import type { Selection } from "../state/selection";
import { Finding } from "../widgets/finding";
import { useShell } from "../widgets/shell-context";

const PAGE = 50;
/** Trying the other dialects, and looking for fixes far down, wait for a pause in the typing. */
const PAUSE = 350;

interface Props {
  result: Result;
  selection: Selection;
  isPrinting: boolean;
  offersDialects: boolean;
  findBetterDialect(source: string): Promise<DialectSummary | undefined>;
  onSwitch(id: string): void;
  /** `count` tells how many fixes the edit holds. */
  onFix(fix: FixRecord | null | undefined, count: number): void;
}

export function Problems(props: Props): JSX.Element {
  const { result, selection, isPrinting, onSwitch, onFix } = props;
  const { t, words, options } = useShell();
  const { errors, warnings } = result.problems;
  const [shown, setShown] = useState(PAGE);
  const problems = result.document.problems(0, isPrinting ? errors + warnings : shown, words.wording);
  const counts = [
    errors > 0 && t("page.errors", { count: errors }),
    warnings > 0 && t("page.warnings", { count: warnings }),
  ];
  const better = useBetterDialect(props);
  const hasFixes = useHasFixes(result) || problems.some(({ fix }) => fix);
  const canFix = !options.readonly;
  return (
    <div class="problems">
      <div class="bar">
        <h2>{t("page.problems")}</h2>
        <span class="summary" role="status">
          {counts.filter(Boolean).join(", ") || t("page.no-problems")}
        </span>
        {hasFixes && canFix && (
          <button
            type="button"
            class={better ? "" : "primary"}
            onClick={() => onFix(result.document.allFixes(), result.fixCount())}
          >
            {t("page.fix-all")}
          </button>
        )}
      </div>
      <div class="problem-scroller">
        {better && (
          <p class="suggestion">
            {t("page.better-dialect", { name: better.name })}
            <button type="button" class="primary" onClick={() => onSwitch(better.id)}>
              {t("page.switch-to", { name: better.name })}
            </button>
          </p>
        )}
        <ul class="findings" aria-label={t("page.problems")}>
          {problems.map((problem, index) => (
            <li key={index}>
              <Finding {...problem} onChoose={() => selection.show(problem)} />
              {problem.fix && canFix && (
                <button type="button" onClick={() => onFix(problem.fix, 1)}>
                  {t("page.fix")}
                </button>
              )}
            </li>
          ))}
        </ul>
        {problems.length < errors + warnings && (
          <button type="button" class="more" onClick={() => setShown(shown + PAGE)}>
            {t("page.more", { count: errors + warnings - problems.length })}
          </button>
        )}
      </div>
    </div>
  );
}

/** The first passage of the text is looked at straight away, and the others one at a time, between keys. */
function useHasFixes({ document }: Result): boolean {
  const { engine } = useShell();
  const [hasLaterFixes, setLaterFixes] = useState(false);
  // Not `useEffect`, whose timer could outlive the document.
  useLayoutEffect(() => {
    const look = (passage: number): void => {
      const count = engine.guard(() => document.fixCount(passage));
      if (count === 0) timer = setTimeout(look, 0, passage + 1);
      else setLaterFixes(count !== undefined);
    };
    let timer = setTimeout(look, PAUSE, 1);
    return () => clearTimeout(timer);
  }, [document]);
  return hasLaterFixes || Boolean(document.fixCount(0));
}

function useBetterDialect({ result, offersDialects, findBetterDialect }: Props): DialectSummary | undefined {
  const [offer, setOffer] = useState<{ better: DialectSummary | undefined; over: Result["labels"] }>();
  useEffect(() => {
    if (!offersDialects || result.problems.errors === 0) setOffer(undefined);
    if (!offersDialects) return;
    let isCurrent = true;
    const find = async (): Promise<void> => {
      const better = await findBetterDialect(result.source);
      if (isCurrent) setOffer({ better, over: result.labels });
    };
    const timer = setTimeout(find, PAUSE);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [result, offersDialects]);
  // It stays during typing, and goes with the rules that it was better than.
  return offersDialects && offer?.over === result.labels ? offer.better : undefined;
}
