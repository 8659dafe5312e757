import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { GeneratedTest } from "../../generated/lexlab-web";
import { exceeds, isMostOf, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { decodeText } from "../state/decoding";
import type { ActiveDialect } from "../state/dialect";
import type { Selection } from "../state/selection";
import type { Submission } from "../state/submission";
import { Awaiting } from "../widgets/awaiting";
import { FileButton, Switch } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { Report } from "./check-report";
import { GeneratedTests } from "./generated-tests";
import { checker } from "./tools";

/** A long listing is compared when the typing pauses. */
const LONG_TEXT = 30_000;

/** `texts` as they were when they last stopped changing, or as they are if they are short. */
function useSettled(texts: [string, string]): [string, string] {
  const [settled, setSettled] = useState(texts);
  const isLong = texts[0].length + texts[1].length > LONG_TEXT;
  useEffect(() => {
    const timer = setTimeout(() => setSettled(texts), isLong ? 400 : 0);
    return () => clearTimeout(timer);
  }, texts);
  return isLong ? settled : texts;
}

/** Whether one change takes away most of a text. */
function losesMost(old: string, text: string): boolean {
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return isMostOf(old.length - head - tail, old.length);
}

interface Props {
  submission: Submission;
  code: string;
  /** Those of the dialect, if it has scanned the code. */
  tables: Uint8Array | undefined;
  dialect: ActiveDialect;
  selection: Selection;
  /** The listing is about to lose most of its text. */
  onWipe(): void;
  onConceal(isConcealed: boolean): void;
  onExplain(): void;
  onTest(test: GeneratedTest): void;
}

export function CheckPanel({ submission, code, tables, dialect, selection, ...on }: Props): JSX.Element {
  const shell = useShell();
  const [{ t, options }, { catalogue }] = [shell, shell.words];
  const { isPractice } = submission;
  const [isConcealed, template] = [submission.isConcealed.value, submission.template.value];
  const [isExact, setExact] = useState(false);
  const [source, listing] = useSettled([code, submission.listing.value]);
  const isDue = !isConcealed && listing.trim() !== "";
  const outcome = useMemo(
    () =>
      isDue && tables
        ? checker.value?.check(tables, { source, listing, template, isExact }, catalogue)
        : undefined,
    [checker.value, isDue, tables, catalogue, source, listing, template, isExact],
  );

  const tooLarge = (): void => shell.complain(t("file.too-large", { limit: MAX_SOURCE_MIB }));
  const setListing = (text: string): void => {
    if (exceeds(text, MAX_SOURCE_BYTES)) return tooLarge();
    if (losesMost(submission.listing.value, text)) on.onWipe();
    submission.listing.value = text;
  };
  const open = async (file: File): Promise<void> => {
    if (file.size > MAX_SOURCE_BYTES) return tooLarge();
    const bytes = new Uint8Array(await file.arrayBuffer());
    const decoded = decodeText(shell, { name: file.name, bytes }, dialect.encoding);
    if (decoded) setListing(decoded.text);
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    // Otherwise the playground would take it for source code.
    event.preventDefault();
    event.stopPropagation();
    void open(file);
  };
  return (
    <div class="content">
      <p class="hint">{t(isPractice ? "practice.intro" : "checking.intro")}</p>
      <textarea
        aria-label={t(isPractice ? "practice.prediction" : "checking.listing")}
        rows={options.embed ? 5 : 8}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        value={submission.listing.value}
        onInput={(event) => setListing(event.currentTarget.value)}
        onDrop={onDrop}
      />
      <div class="row">
        {isPractice ? (
          <button
            type="button"
            class={isConcealed ? "primary" : ""}
            disabled={isConcealed && submission.listing.value.trim() === ""}
            onClick={() => on.onConceal(!isConcealed)}
          >
            {t(isConcealed ? "practice.check" : "practice.again")}
          </button>
        ) : (
          <FileButton label={t("checking.open")} onFile={open} />
        )}
        <Switch checked={isExact} onChange={setExact}>
          {t("checking.exact")}
        </Switch>
      </div>
      {outcome && (
        <Report outcome={outcome} submission={submission} selection={selection} onExplain={on.onExplain} />
      )}
      {/* A course page may hold many exercises that its reader never starts. */}
      {(!isPractice || listing !== "") && (
        <Awaiting part={checker}>
          {(tool) =>
            tables &&
            !isPractice && (
              <GeneratedTests
                checker={tool}
                tables={tables}
                id={dialect.summary?.id ?? ""}
                onLoad={on.onTest}
              />
            )
          }
        </Awaiting>
      )}
    </div>
  );
}
