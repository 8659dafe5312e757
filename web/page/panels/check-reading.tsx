import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CheckReport, PreviewLine } from "../../generated/lexlab-web";
import type { Translate } from "../language";
import { Prose } from "../widgets/text";

interface Props {
  t: Translate;
  report: CheckReport;
  /** The user's templates, one on each line. Empty while the proposed ones are used. */
  template: string;
  /** Why they cannot be used. */
  problem: string | null;
  onTemplate(template: string): void;
}

/** The first lines of the listing under the names of their fields, and the layout that cut them so. */
export function Reading({ t, report, template, problem, onTemplate }: Props): JSX.Element {
  // Otherwise the proposal would come back as soon as the box was emptied to type another.
  const [isEmptied, setEmptied] = useState(false);
  const isOwn = template !== "" || isEmptied;
  const text = isOwn ? template : report.layout.join("\n");
  const added = template === "" || problem ? [] : report.proposed;
  return (
    <section class="reading">
      <h3>{t("checking.reading")}</h3>
      <ol aria-label={t("checking.first-lines")}>
        {report.preview.map((line, index) => (
          <ReadLine key={index} t={t} {...line} />
        ))}
      </ol>
      <textarea
        aria-label={t("checking.template")}
        aria-invalid={problem !== null}
        rows={Math.min(text.split("\n").length, 6)}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        placeholder="{line}: {kind} {text}"
        value={text}
        onInput={({ currentTarget: { value } }) => {
          setEmptied(value === "");
          onTemplate(value);
        }}
        onBlur={() => setEmptied(false)}
      />
      {added.length > 0 && (
        <p class="hint added">
          {t("checking.added")}
          {added.map((line) => (
            <code key={line}>{line}</code>
          ))}
        </p>
      )}
      <p class="hint">
        <Prose text={t("checking.template-hint")} />
      </p>
      {template !== "" && (
        <button type="button" onClick={() => onTemplate("")}>
          {t("checking.propose")}
        </button>
      )}
    </section>
  );
}

function ReadLine({ t, line, sort, parts }: PreviewLine & { t: Translate }): JSX.Element {
  const labels = {
    token: null,
    error: t("checking.error"),
    ignored: t("checking.ignored"),
    unclear: t("checking.unclear"),
  };
  return (
    <li value={line} class={`is-${sort}`}>
      {parts.map(({ text, field }, index) => {
        const label = labels[sort] ?? field;
        return label === null ? (
          text
        ) : (
          <span key={index} class={field === "?" ? "is-unclear" : ""}>
            <small>{label}</small> {text}
          </span>
        );
      })}
    </li>
  );
}
