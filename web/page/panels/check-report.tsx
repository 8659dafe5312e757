import type { JSX } from "preact";
import type { CheckReport, Difference } from "../../generated/lexlab-web";
import type { Session } from "../state/session";
import { Finding } from "../view/finding";
import { Prose } from "../view/text";

interface Props {
  session: Session;
  report: CheckReport;
  template: string;
  onTemplate(template: string): void;
}

export function Report({ session, report, template, onTemplate }: Props): JSX.Element {
  const { t } = session;
  const { equal, differences, differenceCount, matched, expected } = report;
  const show = ({ start, end }: Difference): void => session.editor.select(start, end, true);
  const explain = (difference: Difference): void => {
    show(difference);
    session.update({ panel: "why" });
  };
  return (
    <>
      <p class={`verdict${equal ? " is-equal" : ""}`} role="status">
        {equal
          ? t("check.cli.equal", { count: expected })
          : t("check.cli.different", { count: differenceCount, matched, expected })}
      </p>
      <ul class="findings" aria-label={t("checking.differences")} hidden={equal}>
        {differences.map((difference, index) => (
          <li key={index}>
            <Finding
              t={t}
              severity="error"
              {...difference}
              help={`\`${difference.cause}\` ${difference.listingLine === null ? "" : t("check.cli.in-listing", { line: difference.listingLine })}`}
              onChoose={() => show(difference)}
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
      <ul class="notes">
        {[report.notation, ...report.remarks].map((note, index) => (
          <li key={index}>
            <Prose text={note} />
          </li>
        ))}
      </ul>
      <details>
        <summary>{t("checking.reading")}</summary>
        <label class="row">
          {t("checking.template")}
          <input
            type="text"
            class="filter"
            placeholder="{line}: {kind} {text}"
            spellcheck={false}
            value={template}
            onInput={(event) => onTemplate(event.currentTarget.value)}
          />
        </label>
        <p class="hint">
          <Prose text={t("checking.template-hint")} />
        </p>
        <PlainTable
          headings={[t("checking.line"), t("column.kind"), t("column.text"), t("column.position")]}
          rows={report.read.map(({ listingLine, kind, text, position }) => [
            String(listingLine),
            kind,
            text,
            position,
          ])}
        />
      </details>
      {report.mapping.length > 0 && (
        <details>
          <summary>{t("checking.mapping")}</summary>
          <PlainTable headings={[t("checking.your-name"), t("column.kind")]} rows={report.mapping} />
        </details>
      )}
    </>
  );
}

function PlainTable({ headings, rows }: { headings: string[]; rows: (string | null)[][] }): JSX.Element {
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
