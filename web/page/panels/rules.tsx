import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { builtinFile, type Mistake } from "../../generated/lexlab-web";
import { RulesEditor } from "../editor/rules-editor";
import { openFile } from "../state/open-file";
import { deleteOwnDialect, editOwnDialect, saveOwnDialect, startOwnDialect } from "../state/own-dialects";
import type { Session } from "../state/session";
import type { OwnDialect } from "../state/work";
import { Choice, FileButton } from "../view/controls";
import { Finding } from "../view/finding";
import { download } from "./output";

/** Rules that took longer than this to compile wait for a pause in the typing. */
const SLOW_COMPILE = 40;

function blankTemplate({ t }: Session): string {
  return `format = 1
id = "mine"
name = "${t("rules.default-name")}"

# ${t("rules.template-words")}
[keywords]
IF = "if"

[operators]
ASSIGN = "="

[punctuation]
SEMICOLON = ";"

# ${t("rules.template-patterns")}
[[rule]]
kind = "NAME"
category = "identifier"
pattern = '[A-Za-z_][A-Za-z0-9_]*'

[[rule]]
kind = "NUMBER"
category = "number"
pattern = '[0-9]+'
`;
}

function extendingTemplate({ t }: Session, id: string, name: string): string {
  return `format = 1
id = "my-${id}"
name = "${name}+"
extends = "${id}"

# ${t("rules.template-extends")}
# [[rule]]
# kind = "HASH_COMMENT"
# category = "comment"
# open = "#"
`;
}

/** A built-in file, under a name of its own. */
function copyOf(id: string, name: string): string {
  return (builtinFile(id) ?? "")
    .replace(/^id = .*/m, `id = "my-${id}"`)
    .replace(/^name = .*/m, `name = "${name}+"`);
}

export function RulesPanel({ session }: { session: Session }): JSX.Element {
  const [isStarting, setStarting] = useState(false);
  useLayoutEffect(() => setStarting(false), [session.own?.key]);
  if (session.own && !isStarting)
    return <Editing session={session} own={session.own} onNew={() => setStarting(true)} />;
  return <Start session={session} onStarted={() => setStarting(false)} />;
}

function Start({ session, onStarted }: { session: Session; onStarted(): void }): JSX.Element {
  const { t } = session;
  const [chosen, setChosen] = useState<string>();
  const id = chosen ?? session.dialectId;
  const name = session.builtins.find((builtin) => builtin.id === id)?.name ?? id;
  const way = (key: string, file: () => string): JSX.Element => {
    const start = (): void => {
      startOwnDialect(session, file());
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
        choices={session.builtins.map((builtin) => [builtin.id, builtin.name])}
        onChange={setChosen}
      />
      <div class="ways">
        {way("rules.extend", () => extendingTemplate(session, id, name))}
        {way("rules.copy", () => copyOf(id, name))}
        {way("rules.blank", () => blankTemplate(session))}
        <FileButton
          label={t("rules.import")}
          accept=".toml"
          onFile={(file) => openFile(session, file, true).then(onStarted)}
        />
        <span class="hint">{t("rules.import-hint")}</span>
      </div>
    </div>
  );
}

function Editing({ session, own, onNew }: { session: Session; own: OwnDialect; onNew(): void }): JSX.Element {
  const { t, dialect } = session;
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
      if (pending === undefined || generation !== typed.current.generation || !session.own) return;
      const started = performance.now();
      typed.current.file = pending;
      editOwnDialect(session, pending);
      [pending, cost] = [undefined, performance.now() - started];
    };
    const created = new RulesEditor(host.current, session, own.file, (file, wipes) => {
      if (wipes) {
        compile();
        if (![session.given.rules, session.original?.own?.file].includes(session.own?.file))
          session.autosave?.setAside();
      }
      pending = file;
      clearTimeout(timer);
      timer = setTimeout(compile, cost > SLOW_COMPILE ? 400 : 0);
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
        {!session.isOwnSaved ? (
          button("rules.save", () => saveOwnDialect(session))
        ) : (
          <span class="hint">{t("rules.saved")}</span>
        )}
        <span class="spacer" />
        {button("page.download", () =>
          download(
            `${dialect.reference?.summary.id ?? "dialect"}.toml`,
            "application/toml",
            editor.current?.text ?? own.file,
          ),
        )}
        {!session.options.fixed && button("rules.new", onNew)}
        {session.isOwnSaved && button("rules.delete", () => deleteOwnDialect(session))}
      </div>
      <div class="editor" ref={host} />
      <div class="problems">
        <div class="problem-scroller" aria-live="polite">
          {mistakes.length === 0 && <p class="all-well">{t("rules.fine")}</p>}
          <ul class="findings" aria-label={t("rules.mistakes")}>
            {mistakes.map((mistake, index) => (
              <li key={index}>
                <Finding
                  t={t}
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
