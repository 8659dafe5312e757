import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Mistake } from "../../generated/lexlab-web";
import { RulesEditor } from "../editor/rules-editor";
import { compiler } from "../engine/modules";
import { MAX_DIALECT_BYTES } from "../limits";
import type { ActiveDialect } from "../state/dialect";
import type { OwnDialect } from "../state/work";
import { Choice, FileButton } from "../widgets/controls";
import { Finding } from "../widgets/finding";
import { useShell } from "../widgets/shell-context";
import { download } from "./output";
import { blankTemplate, copyOf, extendingTemplate } from "./rule-templates";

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
  useLayoutEffect(() => setStarting(false), [own?.key]);
  if (own && !isStarting) return <Editing {...props} own={own} onNew={() => setStarting(true)} />;
  return <Start {...props} onStarted={() => setStarting(false)} />;
}

function Start({ dialect, onStart, onImport, onStarted }: Props & { onStarted(): void }): JSX.Element {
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
          accept=".toml"
          onFile={(file) => onImport(file).then(onStarted)}
        />
        <span class="hint">{t("rules.import-hint")}</span>
      </div>
    </div>
  );
}

function Editing({ dialect, isSaved, own, ...on }: Props & { own: OwnDialect; onNew(): void }): JSX.Element {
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
      onTooLarge: () => shell.complain(t("file.dialect-too-large", { limit: MAX_DIALECT_BYTES >> 10 })),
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
          download(
            `${dialect.summary?.id ?? "dialect"}.toml`,
            "application/toml",
            editor.current?.text ?? own.file,
          ),
        )}
        {!options.fixed && button("rules.new", on.onNew)}
        {isSaved && button("rules.delete", on.onDelete)}
      </div>
      <div class="editor" ref={host} />
      <div class="problems">
        <div class="problem-scroller" aria-live="polite">
          {mistakes.length === 0 && dialect.status === "ready" && <p class="all-well">{t("rules.fine")}</p>}
          <ul class="findings" aria-label={t("rules.mistakes")}>
            {mistakes.map((mistake, index) => (
              <li key={index}>
                <Finding
                  severity={severity}
                  {...mistake}
                  onChoose={() => editor.current?.select(mistake.start, mistake.end)}
                />
              </li>
            ))}
          </ul>
        </div>
      </div>
    </>
  );
}
