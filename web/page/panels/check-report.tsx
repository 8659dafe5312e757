import type { JSX } from "preact";
import type { Difference } from "../../generated/lexlab-web";
import type { Outcome } from "../engine/checker";
import type { Selection } from "../state/selection";
import type { Submission } from "../state/submission";
import { Finding } from "../widgets/finding";
import { useShell } from "../widgets/shell-context";
import { Prose } from "../widgets/text";
import { Reading } from "./check-reading";

interface Props {
  outcome: Outcome;
  submission: Submission;
  selection: Selection;
  onExplain(): void;
}

export function Report({
  outcome: { report, problem },
  submission,
  selection,
  onExplain,
}: Props): JSX.Element {
  const { t } = useShell();
  const [{ isPractice }, template] = [submission, submission.template.value];
  const { verdict, differences, differenceCount } = report;
  const explain = (difference: Difference): void => {
    selection.show(difference);
    onExplain();
  };
  // A prediction has the layout that the exercise asks for, unless something went wrong with reading it.
  const reading = (!isPractice || template !== "" || differences.some(({ isDoubt }) => isDoubt)) && (
    <Reading
      key="reading"
      t={t}
      report={report}
      template={template}
      problem={problem}
      onTemplate={(changed) => {
        submission.template.value = changed;
      }}
    />
  );
  if (problem !== null)
    return (
      <>
        <p class="verdict is-unclear" role="status">
          <Prose text={problem} />
        </p>
        {reading}
      </>
    );
  return (
    <>
      <p class={`verdict is-${verdict}`} role="status">
        {report.summary} <span>{report.compared}</span>
      </p>
      <ul class="findings" aria-label={t("checking.differences")} hidden={verdict === "agrees"}>
        {differences.map((difference, index) => (
          <li key={index}>
            <Finding
              severity={difference.isDoubt ? "warning" : "error"}
              {...difference}
              help={`\`${difference.cause}\` ${difference.listingLine === null ? "" : t("check.cli.in-listing", { line: difference.listingLine })}`}
              onChoose={() => selection.show(difference)}
            />
            <button type="button" onClick={() => explain(difference)}>
              {t("why.title")}
            </button>
          </li>
        ))}
      </ul>
      {differences.length < differenceCount && (
        <p class="hint">{t("checking.more", { count: differenceCount - differences.length })}</p>
      )}
      <ul class="notes" hidden={report.remarks.length === 0}>
        {report.remarks.map((remark, index) => (
          <li key={index}>
            <Prose text={remark} />
          </li>
        ))}
      </ul>
      {reading}
      {report.mapping.length > 0 && (
        <details>
          <summary>{t("checking.mapping")}</summary>
          <PlainTable headings={[t("checking.your-name"), t("column.kind")]} rows={report.mapping} />
        </details>
      )}
    </>
  );
}

function PlainTable({ headings, rows }: { headings: string[]; rows: string[][] }): JSX.Element {
  return (
    <table class="plain">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
