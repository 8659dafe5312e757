import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { GeneratedTest } from "../../generated/lexlab-web";
import { loadText } from "../state/actions";
import type { Session } from "../state/session";
import { Choice } from "../view/controls";
import type { Checker } from "./check";
import { Copyable, download } from "./output";

export function GeneratedTests({
  session,
  checker,
  dialect,
}: {
  session: Session;
  checker: Checker;
  dialect: string;
}): JSX.Element {
  const { t, catalogue } = session;
  const [isOpen, setOpen] = useState(false);
  const [name, setName] = useState<string>();
  const tests = useMemo(
    (): GeneratedTest[] => (isOpen ? checker.generateTests(dialect, catalogue) : []),
    [isOpen, dialect, catalogue],
  );
  const chosen = tests.find((test) => test.name === name) ?? tests[0];
  const save = (): void =>
    download(`${session.dialect.reference?.summary.id}-tests.zip`, "application/zip", checker.zip(tests));
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{t("checking.tests")}</summary>
      <p class="hint">{t("checking.tests-intro")}</p>
      {chosen && (
        <>
          <div class="row">
            <Choice
              label={t("checking.test")}
              value={chosen.name}
              choices={tests.map((test) => [test.name, test.name])}
              onChange={setName}
            />
            <button type="button" onClick={save}>
              {t("checking.download", { count: tests.length })}
            </button>
          </div>
          <Copyable
            t={t}
            label={t("checking.input")}
            text={chosen.input}
            whole={() => chosen.input}
            rows={5}
            isCode
          >
            {!session.options.readonly && (
              <button type="button" onClick={() => loadText(session, chosen.name, chosen.input)}>
                {t("checking.load")}
              </button>
            )}
          </Copyable>
        </>
      )}
    </details>
  );
}
