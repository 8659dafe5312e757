import type { JSX } from "preact";
import type { Counterexample, Piece, StreamToken } from "../../generated/lexlab-web";
import { withLineFeeds } from "../state/work";
import { useShell } from "../widgets/shell-context";
import { Prose, TokenText } from "../widgets/text";
import { download } from "./output";

interface Props {
  counterexample: Counterexample;
  shownInput: Piece[];
  referenceName: string;
  onInput(input: string): void;
  onLine(line: number): void;
}

/** An input on which two rule sets differ, and what each makes of it. */
export function CounterexampleItem({ counterexample, shownInput, referenceName, ...on }: Props): JSX.Element {
  const { t, options } = useShell();
  const { message, input, expected, found, ruleLine } = counterexample;
  // The editor would hold another text, on which the two may well agree.
  const fitsEditor = withLineFeeds(input) === input;
  return (
    <li>
      <p>
        <Prose text={message} />
      </p>
      <dl>
        <dt>{t("compare.input")}</dt>
        <dd>
          <code>
            <TokenText pieces={shownInput} />
          </code>
        </dd>
        <dt>{referenceName}</dt>
        <Stream tokens={expected} />
        <dt>{t("compare.yours")}</dt>
        <Stream tokens={found} />
      </dl>
      <div class="row">
        {!fitsEditor && (
          <button type="button" onClick={() => download("input.txt", "text/plain", input)}>
            {t("comparison.download")}
          </button>
        )}
        {fitsEditor && !options.readonly && (
          <button type="button" onClick={() => on.onInput(input)}>
            {t("checking.load")}
          </button>
        )}
        <RuleLine line={ruleLine} onLine={on.onLine} />
      </div>
      {!fitsEditor && (
        <p class="hint">
          <Prose text={t("comparison.carriage-return")} />
        </p>
      )}
    </li>
  );
}

function Stream({ tokens }: { tokens: StreamToken[] }): JSX.Element {
  const { t } = useShell();
  return (
    <dd class="stream">
      {tokens.length === 0 && <span class="hint">{t("compare.no-tokens")}</span>}
      {tokens.map(({ kind, category, text }, index) => (
        <span key={index}>
          <span class={`token ${category}`}>{kind}</span> {text !== "" && <code>{text}</code>}{" "}
        </span>
      ))}
    </dd>
  );
}

/** Goes to the rule at fault, if one is. */
export function RuleLine({
  line,
  onLine,
}: { line: number | null } & Pick<Props, "onLine">): JSX.Element | null {
  const { t } = useShell();
  if (line === null) return null;
  return (
    <button type="button" onClick={() => onLine(line)}>
      {t("comparison.line", { line: String(line) })}
    </button>
  );
}
