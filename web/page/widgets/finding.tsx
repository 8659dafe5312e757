import type { JSX } from "preact";
import type { Severity } from "../../generated/lexlab-web";
import { useShell } from "./shell-context";
import { Prose } from "./text";

interface Props {
  severity: Severity;
  line: number;
  column: number;
  message: string;
  help?: string | null | undefined;
  onChoose(): void;
}

/** A message with its place, which goes there when chosen. */
export function Finding({ severity, line, column, message, help, onChoose }: Props): JSX.Element {
  const { t } = useShell();
  return (
    <button type="button" class="finding" onClick={onChoose}>
      <span class={`sign sign-${severity}`} role="img" aria-label={t(`page.${severity}`)} />
      <span class="place">{`${line}:${column} `}</span>
      <span>
        <Prose text={`${message} `} />
        {help && (
          <span class="help">
            <Prose text={help} />
          </span>
        )}
      </span>
    </button>
  );
}
