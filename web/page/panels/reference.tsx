import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { NamedPattern, ReferenceRule } from "../../generated/lexlab-web";
import type { CompiledDialect } from "../state/dialect";
import { useShell } from "../widgets/shell-context";
import { Prose } from "../widgets/text";
import type { Inspector } from "./tools";

export function ReferencePanel({
  inspector,
  dialect,
}: {
  inspector: Inspector;
  dialect: CompiledDialect;
}): JSX.Element {
  const { t, words } = useShell();
  const reference = useMemo(
    () => inspector.reference(dialect.tables, words.catalogue),
    [dialect, words.catalogue],
  );
  const categories = [...new Set(reference.rules.map(({ category }) => category))];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and has nothing else to focus
    <div class="content reference" tabIndex={0}>
      <p>
        <b>{dialect.summary.name}.</b> {dialect.summary.description}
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
      <Patterns title={t("reference.definitions")} patterns={reference.definitions} />
      <Patterns title={t("reference.warnings")} patterns={reference.warnings} />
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

function Patterns({ title, patterns }: { title: string; patterns: NamedPattern[] }): JSX.Element | null {
  if (patterns.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <dl>
        {patterns.map(({ name, pattern }, index) => (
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
