import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Mistake } from "../../generated/lexlab-web";
import { RulesEditor } from "../editor/rules-editor";
import { compiler, importer, readerOf } from "../engine/modules";
import { exceeds, MAX_DIALECT_BYTES } from "../limits";
import type { ActiveDialect } from "../state/dialect";
import type { Shell } from "../state/shell";
import { type OwnDialect, RULE_FILE_EXTENSIONS } from "../state/work";
import { Choice, FileButton } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { Categories } from "./categories";
import { Mistakes } from "./mistakes";
import { download } from "./output";
import { blankTemplate, copyOf, extendingTemplate } from "./rule-templates";
import { sharedStart } from "./text-changes";

/** Rules that took longer than this to compile wait for a pause in the typing. */
const SLOW_COMPILE = 40;

interface Props {
  dialect: ActiveDialect;
  /** Whether the library has the own dialect as it is now. */
  isSaved: boolean;
  onStart(file: string): void;
  onImport(file: File): Promise<void>;
  onEdit(file: string): void;
  /** The file is about to lose most of its text. */
  onWipe(): void;
  onSave(): void;
  onDelete(): void;
}

export function RulesPanel(props: Props): JSX.Element {
  const { own } = props.dialect;
  const [isStarting, setStarting] = useState(false);
  /** The text that was put into the box for pasting. The editor takes the focus over from that. */
  const [pasted, setPasted] = useState<string>();
  useLayoutEffect(() => setStarting(false), [own?.key]);
  if (own && !isStarting)
    return <Editing {...props} own={own} takesFocus={own.file === pasted} onNew={() => setStarting(true)} />;
  const onStarted = (text?: string): void => {
    setStarting(false);
    setPasted(text);
  };
  return <Start {...props} onStarted={onStarted} />;
}

function complainOfSize(shell: Shell): void {
  shell.complain(shell.t("file.dialect-too-large", { limit: MAX_DIALECT_BYTES >> 10 }));
}

function Start({
  dialect,
  onStart,
  onImport,
  onStarted,
}: Props & { onStarted(pasted?: string): void }): JSX.Element {
  const shell = useShell();
  const { t } = shell;
  const [chosen, setChosen] = useState<string>();
  const id = chosen ?? dialect.id;
  const name = dialect.builtin(id)?.name ?? id;
  /** `file` is given the built-in dialect's own. */
  const way = (key: string, file: (builtin: string) => string): JSX.Element => {
    const start = async (): Promise<void> => {
      const { builtinFile } = await shell.need(compiler);
      onStart(file(builtinFile(id) ?? ""));
      onStarted();
    };
    return (
      <>
        <button type="button" onClick={start}>
          {t(key, { name })}
        </button>
        <span class="hint">{t(`${key}-hint`)}</span>
      </>
    );
  };
  const take = (field: HTMLTextAreaElement): void => {
    const { value } = field;
    if (value.trim() === "") return;
    field.value = "";
    if (exceeds(value, MAX_DIALECT_BYTES)) return complainOfSize(shell);
    onStart(value);
    onStarted(value);
  };
  return (
    <div class="content">
      <p>{t("rules.intro")}</p>
      <Choice
        label={t("rules.base")}
        isLabelShown
        value={id}
        choices={dialect.builtins.map((builtin) => [builtin.id, builtin.name])}
        onChange={setChosen}
      />
      <div class="ways">
        {way("rules.extend", () => extendingTemplate(t, id, name))}
        {way("rules.copy", (file) => copyOf(file, id, name))}
        {way("rules.blank", () => blankTemplate(t))}
        <FileButton
          label={t("rules.import")}
          accept={[".toml", ...RULE_FILE_EXTENSIONS].join()}
          onFile={(file) => onImport(file).then(() => onStarted())}
        />
        <span class="hint">{t("rules.import-hint")}</span>
      </div>
      <textarea
        aria-label={t("rules.paste")}
        placeholder={t("rules.paste-hint")}
        rows={3}
        spellcheck={false}
        autocapitalize="off"
        onInput={(event) => take(event.currentTarget)}
      />
    </div>
  );
}

/** An imported file is called by its own name, or by the one that its tool would expect. */
function nameOnDisk({ summary, kinds }: ActiveDialect, { file, fileName }: OwnDialect): string {
  if (readerOf(file, fileName) === compiler) return `${(!kinds && summary?.id) || "dialect"}.toml`;
  return fileName ?? ((kinds && summary?.name) || "scanner.txt");
}

interface EditingProps extends Props {
  own: OwnDialect;
  takesFocus: boolean;
  onNew(): void;
}

function Editing({ dialect, isSaved, own, takesFocus, ...on }: EditingProps): JSX.Element {
  const shell = useShell();
  const { t, options } = shell;
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<RulesEditor | null>(null);
  /** The text that the editor last handed over. Any other comes from outside, and needs a new editor. */
  const typed = useRef({ file: own.file, generation: 0 });
  if (typed.current.file !== own.file)
    typed.current = { file: own.file, generation: typed.current.generation + 1 };

  useLayoutEffect(() => {
    if (!host.current) return;
    const { generation } = typed.current;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let pending: string | undefined;
    let cost = 0;
    const compile = (): void => {
      if (pending === undefined || generation !== typed.current.generation || !dialect.own) return;
      const started = performance.now();
      typed.current.file = pending;
      on.onEdit(pending);
      [pending, cost] = [undefined, performance.now() - started];
    };
    const created = new RulesEditor(host.current, own.file, {
      label: t("rules.editor"),
      isReadOnly: options.fixed ?? false,
      onTooLarge: () => complainOfSize(shell),
      onEdit(file, wipes) {
        if (wipes) {
          compile();
          on.onWipe();
        }
        pending = file;
        clearTimeout(timer);
        timer = setTimeout(compile, cost > SLOW_COMPILE ? 400 : 0);
      },
    });
    editor.current = created;
    // A whole file is shown from its start. After a few typed letters, the typing goes on.
    const caret = own.file.includes("\n") ? 0 : own.file.length;
    if (takesFocus) created.select(caret, caret);
    window.addEventListener("pagehide", compile);
    return () => {
      window.removeEventListener("pagehide", compile);
      compile();
      created.destroy();
    };
  }, [typed.current.generation]);

  const severity = dialect.mistake ? "error" : "warning";
  const mistakes: Mistake[] = dialect.mistake ? [dialect.mistake] : dialect.lints;
  useLayoutEffect(() => {
    editor.current?.setMarks(
      mistakes.map(({ start, end }) => ({ from: start, to: end, class: `underline-${severity}` })),
    );
  }, [dialect.mistake, dialect.lints, typed.current.generation]);

  const correct = (rewrite: (file: string) => string): void => {
    const old = editor.current?.text ?? own.file;
    const file = rewrite(old);
    // Replacing all of it would move the caret and the view.
    const from = sharedStart(old, file);
    editor.current?.replaceEnd(from, file.slice(from));
  };
  const button = (key: string, onClick: () => void): JSX.Element => (
    <button type="button" onClick={onClick}>
      {t(key)}
    </button>
  );
  return (
    <>
      <div class="bar">
        {!isSaved ? button("rules.save", on.onSave) : <span class="hint">{t("rules.saved")}</span>}
        <span class="spacer" />
        {button("page.download", () =>
          download(nameOnDisk(dialect, own), "application/octet-stream", editor.current?.text ?? own.file),
        )}
        {!options.fixed && button("rules.new", on.onNew)}
        {isSaved && button("rules.delete", on.onDelete)}
      </div>
      <div class="editor" ref={host} />
      <div class="problems">
        <div class="problem-scroller" aria-live="polite">
          {mistakes.length === 0 && dialect.status === "ready" && <p class="all-well">{t("rules.fine")}</p>}
          <Mistakes
            mistakes={mistakes}
            severity={severity}
            onChoose={({ start, end }) => editor.current?.select(start, end)}
          />
        </div>
      </div>
      {dialect.kinds && dialect.kinds.length > 0 && importer.value && !options.fixed && (
        <Categories importer={importer.value} kinds={dialect.kinds} onCorrect={correct} />
      )}
    </>
  );
}
