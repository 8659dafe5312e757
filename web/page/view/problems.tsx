import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { DiagnosticRecord, DialectSummary } from "../../generated/lexlab-web";
import { applyFix, switchDialect } from "../state/actions";
import { betterDialect, isFileInCodePage } from "../state/files";
import type { Result } from "../state/result";
import type { Session } from "../state/session";
import { Finding } from "./finding";

const PAGE = 50;
/** Trying the other dialects waits for a pause in the typing. */
const SUGGESTION_DELAY = 350;

export function Problems({
  session,
  result,
  isPrinting,
}: {
  session: Session;
  result: Result;
  isPrinting: boolean;
}): JSX.Element {
  const { t } = session;
  const { errors, warnings, fixes } = result;
  const [shown, setShown] = useState(PAGE);
  const problems = result.analysis.problems(0, isPrinting ? errors + warnings : shown, session.wording);
  const counts = [
    errors > 0 && t("page.errors", { count: errors }),
    warnings > 0 && t("page.warnings", { count: warnings }),
  ];
  const better = useBetterDialect(session, result);
  const canFix = !session.options.readonly;
  return (
    <div class="problems">
      <div class="bar">
        <h2>{t("page.problems")}</h2>
        <span class="summary" role="status">
          {counts.filter(Boolean).join(", ") || t("page.no-problems")}
        </span>
        {fixes > 0 && canFix && (
          <button
            type="button"
            class={better ? "" : "primary"}
            onClick={() => applyFix(session, result.analysis.allFixes(), fixes)}
          >
            {t("page.fix-all")}
          </button>
        )}
      </div>
      <div class="problem-scroller">
        {better && (
          <p class="suggestion">
            {t("page.better-dialect", { name: better.name })}
            <button type="button" class="primary" onClick={() => switchDialect(session, better.id)}>
              {t("page.switch-to", { name: better.name })}
            </button>
          </p>
        )}
        <ul class="findings" aria-label={t("page.problems")}>
          {problems.map((problem, index) => (
            <Problem key={index} session={session} problem={problem} canFix={canFix} />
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

function Problem({
  session,
  problem,
  canFix,
}: {
  session: Session;
  problem: DiagnosticRecord;
  canFix: boolean;
}): JSX.Element {
  const { t } = session;
  return (
    <li>
      <Finding t={t} {...problem} onChoose={() => session.editor.select(problem.start, problem.end, true)} />
      {problem.fix && canFix && (
        <button type="button" onClick={() => applyFix(session, problem.fix, 1)}>
          {t("page.fix")}
        </button>
      )}
    </li>
  );
}

function useBetterDialect(session: Session, result: Result): DialectSummary | undefined {
  const [id, setId] = useState<string>();
  const applies = !session.options.fixed && session.panel !== "rules";
  useEffect(() => {
    if (!applies || result.errors === 0) setId(undefined);
    if (!applies) return;
    const find = (): void =>
      setId(
        betterDialect(session, result.source, isFileInCodePage(session) ? session.file?.bytes : undefined),
      );
    const timer = setTimeout(find, SUGGESTION_DELAY);
    return () => clearTimeout(timer);
  }, [result, applies]);
  const isOther = session.own || id !== session.dialectId;
  return applies && isOther ? session.builtins.find((builtin) => builtin.id === id) : undefined;
}
