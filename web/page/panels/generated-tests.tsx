import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { GeneratedTest } from "../../generated/lexlab-web";
import { Choice } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { Copyable, download } from "./output";
import type { Checker } from "./tools";

interface Props {
  checker: Checker;
  tables: Uint8Array;
  /** The dialect's, to name the download by. */
  id: string;
  onLoad(test: GeneratedTest): void;
}

export function GeneratedTests({ checker, tables, id, onLoad }: Props): JSX.Element {
  const { t, options, words } = useShell();
  const { catalogue } = words;
  const [isOpen, setOpen] = useState(false);
  const [name, setName] = useState<string>();
  const tests = useMemo(
    (): GeneratedTest[] => (isOpen ? checker.generateTests(tables, catalogue) : []),
    [isOpen, tables, catalogue],
  );
  const chosen = tests.find((test) => test.name === name) ?? tests[0];
  const save = (): void => download(`${id}-tests.zip`, "application/zip", checker.zip(tests));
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
            {!options.readonly && (
              <button type="button" onClick={() => onLoad(chosen)}>
                {t("checking.load")}
              </button>
            )}
          </Copyable>
        </>
      )}
    </details>
  );
}
