import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Reader } from "../engine/compilation";
import { compiler, importer } from "../engine/modules";
import { exceeds, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { decodeDialectFile, decodeText } from "../state/decoding";
import type { ActiveDialect, CompiledDialect } from "../state/dialect";
import type { Selection } from "../state/selection";
import type { Submission } from "../state/submission";
import { namesRules, RULE_FILE_EXTENSIONS, withLineFeeds } from "../state/work";
import { Awaiting } from "../widgets/awaiting";
import { FileButton, Switch } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { plainText } from "../widgets/text";
import { Report } from "./check-report";
import { RulesComparison } from "./comparison";
import { GeneratedTests } from "./generated-tests";
import { selectLine, selectRange } from "./text-area";
import { losesMost } from "./text-changes";
import { type Checker, checker } from "./tools";

/** A long listing is compared when the typing pauses, and so are rules. */
const LONG_TEXT = 30_000;

/** `texts` as they were when they last stopped changing, or as they are if they are quick to check. */
function useSettled(texts: [string, string], isSlow: boolean): [string, string] {
  const [settled, setSettled] = useState(texts);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(texts), isSlow ? 400 : 0);
    return () => clearTimeout(timer);
  }, texts);
  return isSlow ? settled : texts;
}

/** False until the checker has come. A prediction is never rules. */
function useIsRules(text: string, isPractice: boolean): boolean {
  return useMemo(() => !isPractice && checker.value?.isRules(text) === true, [checker.value, text]);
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
  /** Puts a test, or an input that shows a difference, into the editor. */
  onLoad(name: string, input: string): void;
}

export function CheckPanel({ submission, code, tables, dialect, selection, ...on }: Props): JSX.Element {
  const shell = useShell();
  const [{ t, options }, { catalogue }] = [shell, shell.words];
  const { isPractice } = submission;
  const [isConcealed, template] = [submission.isConcealed.value, submission.template.value];
  const [isExact, setExact] = useState(false);
  const field = useRef<HTMLTextAreaElement>(null);
  const typed = submission.listing.value;
  const [source, settled] = useSettled(
    [code, typed],
    useIsRules(typed, isPractice) || code.length + typed.length > LONG_TEXT,
  );
  const wantsSample = submission.showsSample.value && typed === "";
  const sample = useMemo(
    () => (wantsSample && tables ? checker.value?.sample(tables, source, catalogue) : undefined),
    [checker.value, wantsSample, tables, source],
  );
  const listing = sample ?? settled;
  const isRules = useIsRules(listing, isPractice);
  const isDue = !isConcealed && !isRules && listing.trim() !== "";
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
    submission.showsSample.value = false;
  };
  const open = async (file: File): Promise<void> => {
    if (file.size > MAX_SOURCE_BYTES) return tooLarge();
    const named = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    if (namesRules(file.name) || checker.value?.isRules(new TextDecoder().decode(named.bytes))) {
      const decoded = await decodeDialectFile(shell, named);
      // The places of findings must be those in the box, which holds only line feeds.
      if (decoded) setListing(withLineFeeds(decoded.text));
    } else {
      const decoded = decodeText(shell, named, dialect.encoding);
      if (decoded) setListing(decoded.text);
    }
  };
  const showSample = (): void => {
    submission.showsSample.value = true;
    field.current?.focus();
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file || (event.target !== field.current && (isPractice || !namesRules(file.name)))) return;
    // Otherwise the playground would take it for source code, or for the dialect.
    event.preventDefault();
    event.stopPropagation();
    void open(file);
  };
  const comparison = (tool: Checker, reference: CompiledDialect): JSX.Element => (
    <Awaiting<Reader> part={tool.isRuleFile(listing) ? importer : compiler}>
      {(reader) => (
        <RulesComparison
          checker={tool}
          reader={reader}
          rules={listing}
          reference={reference}
          onInput={(input) => on.onLoad(`\`${plainText(tool.shown(input))}\``, input)}
          onLine={(line) => field.current && selectLine(field.current, line)}
          onMistake={({ start, end }) => field.current && selectRange(field.current, start, end)}
        />
      )}
    </Awaiting>
  );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the buttons that open a file do the same by keyboard
    <div class="content" onDrop={onDrop}>
      <p class="hint">
        {isPractice
          ? t("practice.intro")
          : isRules
            ? t("comparison.intro")
            : `${t(sample ? "checking.is-sample" : "checking.intro")} ${t("comparison.offer")}`}
      </p>
      <textarea
        ref={field}
        aria-label={t(isPractice ? "practice.prediction" : "checking.listing")}
        rows={options.embed ? 5 : 8}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        placeholder={t(isPractice ? "practice.placeholder" : "checking.placeholder")}
        value={sample ?? typed}
        onInput={(event) => setListing(event.currentTarget.value)}
      />
      <div class="row">
        {isPractice ? (
          <button
            type="button"
            class={isConcealed ? "primary" : ""}
            disabled={isConcealed && typed.trim() === ""}
            onClick={() => on.onConceal(!isConcealed)}
          >
            {t(isConcealed ? "practice.check" : "practice.again")}
          </button>
        ) : (
          <>
            <FileButton label={t("checking.open")} onFile={open} />
            <FileButton
              label={t("comparison.open")}
              accept={[".toml", ...RULE_FILE_EXTENSIONS].join()}
              onFile={open}
            />
            {typed === "" && !sample && (
              <button type="button" onClick={showSample}>
                {t("checking.sample")}
              </button>
            )}
          </>
        )}
        {!isRules && (
          <Switch checked={isExact} onChange={setExact}>
            {t("checking.exact")}
          </Switch>
        )}
      </div>
      {wantsSample && checker.value && !sample && <p role="status">{t("checking.no-sample")}</p>}
      {isRules && checker.value && dialect.compiled && comparison(checker.value, dialect.compiled)}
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
                onLoad={({ name, input }) => on.onLoad(name, input)}
              />
            )
          }
        </Awaiting>
      )}
    </div>
  );
}
