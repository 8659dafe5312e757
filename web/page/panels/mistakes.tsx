import type { JSX } from "preact";
import type { Mistake, Severity } from "../../generated/lexlab-web";
import { Finding } from "../widgets/finding";
import { useShell } from "../widgets/shell-context";

interface Props {
  mistakes: Mistake[];
  severity: Severity;
  onChoose(mistake: Mistake): void;
}

/** Why a file of rules is refused, or what its lint has found. */
export function Mistakes({ mistakes, severity, onChoose }: Props): JSX.Element {
  const { t } = useShell();
  return (
    <ul class="findings" aria-label={t("rules.mistakes")}>
      {mistakes.map((mistake, index) => (
        <li key={index}>
          <Finding severity={severity} {...mistake} onChoose={() => onChoose(mistake)} />
        </li>
      ))}
    </ul>
  );
}
