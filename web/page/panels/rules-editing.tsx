import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { compiler, importer, readerOf } from "../engine/modules";
import type { ActiveDialect } from "../state/dialect";
import type { Result } from "../state/result";
import type { Selection } from "../state/selection";
import type { OwnDialect } from "../state/work";
import { useShell } from "../widgets/shell-context";
import { Prose } from "../widgets/text";
import { Categories } from "./categories";
import { Mistakes } from "./mistakes";
import { download } from "./output";
import { useRuleLink } from "./rule-link";
import { type Caret, findingsOf, type Typing, useRulesEditor } from "./rules-typing";
import { sharedStart } from "./text-changes";

export interface EditingProps extends Pick<Typing, "dialect" | "onEdit" | "onWipe"> {
  result: Result | null;
  selection: Selection;
  /** Whether the library has the own dialect as it is now. */
  isSaved: boolean;
  onSave(): void;
  onDelete(): void;
  onEmbed(): void;
}

interface Props extends EditingProps, Pick<Typing, "part" | "takesFocus"> {
  own: OwnDialect;
  onNew(): void;
}

/** An imported file is called by its own name, or by the one that its tool would expect. */
function nameOnDisk({ summary, kinds }: ActiveDialect, { file, fileName }: OwnDialect): string {
  if (readerOf(file, fileName) === compiler) return `${(!kinds && summary?.id) || "dialect"}.toml`;
  return fileName ?? ((kinds && summary?.name) || "scanner.txt");
}

export function Editing(props: Props): JSX.Element {
  const { part, dialect, result, selection, isSaved, own } = props;
  const { t, options, words } = useShell();
  const host = useRef<HTMLDivElement>(null);
  const [caret, setCaret] = useState<Caret>();
  const editor = useRulesEditor(host, {
    ...props,
    file: own.file,
    onCaret(moved) {
      if (selection.token !== null) selection.chooseRule(null);
      setCaret(moved);
    },
  });
  const link = useRuleLink({ editor, compiled: dialect.compiled, result, selection, caret: caret?.offset });
  const help = selection.token === null ? caret?.help : undefined;
  const isDialectFile = readerOf(own.file, own.fileName) === compiler;
  const [mistakes, severity] = findingsOf(dialect);

  const correct = (rewrite: (file: string) => string): void => {
    const old = editor?.text ?? own.file;
    const file = rewrite(old);
    // Replacing all of it would move the caret and the view.
    const from = sharedStart(old, file);
    editor?.replaceEnd(from, file.slice(from));
  };
  const button = (key: string, onClick: () => void): JSX.Element => (
    <button type="button" onClick={onClick}>
      {t(key)}
    </button>
  );
  return (
    <>
      <div class="bar">
        {!isSaved ? button("rules.save", props.onSave) : <span class="hint">{t("rules.saved")}</span>}
        <span class="spacer" />
        {button("output.download", () =>
          download(nameOnDisk(dialect, own), "application/octet-stream", editor?.text ?? own.file),
        )}
        {!options.fixed && button("rules.new", props.onNew)}
        {isSaved && button("rules.delete", props.onDelete)}
      </div>
      <div class="editor" ref={host} />
      <div class="help-line" aria-live="polite">
        <p>
          {help ? (
            <Prose text={`\`${help.subject}\` ${part.lineOfHelp(help, words.language)}`} />
          ) : (
            isDialectFile && t("rules.help-hint")
          )}
        </p>
        <p>
          <Prose text={link ?? t("rules.link-hint")} />
        </p>
      </div>
      <div class="problems">
        <div class="problem-scroller" aria-live="polite">
          {mistakes.length === 0 && dialect.status === "ready" && (
            <div class="all-well">
              {t("rules.fine")}
              {!options.embed && button("rules.embed", props.onEmbed)}
            </div>
          )}
          <Mistakes
            mistakes={mistakes}
            severity={severity}
            onChoose={({ start, end }) => editor?.select(start, end)}
          />
        </div>
      </div>
      {dialect.kinds && dialect.kinds.length > 0 && importer.value && !options.fixed && (
        <Categories importer={importer.value} kinds={dialect.kinds} onCorrect={correct} />
      )}
    </>
  );
}
