import type { JSX } from "preact";
import type { ReferenceRule } from "../../generated/lexlab-web";
import type { Session } from "../state/session";
import { Prose } from "../view/text";

export function ReferencePanel({ session }: { session: Session }): JSX.Element | null {
  const { t } = session;
  const { reference } = session.dialect;
  if (!reference) return <p class="empty">{t("page.rules-broken")}</p>;
  const categories = [...new Set(reference.rules.map(({ category }) => category))];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and has nothing else to focus
    <div class="content reference" tabIndex={0}>
      <p>
        <b>{reference.summary.name}.</b> {reference.summary.description}
      </p>
      <ul class="notes">
        {reference.notes.map((note) => (
          <li key={note}>
            <Prose text={note} />
          </li>
        ))}
      </ul>
      {categories.map((category) => (
        <Rules
          key={category}
          title={category}
          rules={reference.rules.filter((rule) => rule.category === category)}
        />
      ))}
      <Patterns title={t("reference.definitions")} pairs={reference.definitions} />
      <Patterns title={t("reference.warnings")} pairs={reference.warnings} />
    </div>
  );
}

function Rules({ title, rules }: { title: string; rules: ReferenceRule[] }): JSX.Element {
  const isSpelled = rules.every(({ spellings, remarks }) => spellings.length > 0 && remarks.length === 0);
  return (
    <>
      <h3>{title}</h3>
      <dl class={isSpelled ? "spelled" : undefined}>
        {rules.map((rule, index) => (
          <div key={index}>
            <dt class={`token ${rule.category}`}>{rule.name}</dt>
            <dd>
              {[...rule.spellings, ...(rule.pattern === null ? [] : [rule.pattern])].map((text) => (
                <code key={text}>{text}</code>
              ))}
              <Prose text={rule.remarks.join(" ")} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function Patterns({ title, pairs }: { title: string; pairs: [string, string][] }): JSX.Element | null {
  if (pairs.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <dl>
        {pairs.map(([name, pattern], index) => (
          <div key={index}>
            <dt>{name}</dt>
            <dd>
              <code>{pattern}</code>
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
