import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { LANGUAGES, type Language } from "../language";
import type { Dialog } from "../panels";
import { pickDialect, reset } from "../state/actions";
import { linkTo, MAX_LINK } from "../state/link";
import type { Session } from "../state/session";
import { writeSettings } from "../state/storage";
import { THEMES, type Theme } from "../state/work";
import { Choice } from "./controls";
import { EarlierButton } from "./earlier-button";
import { hasFullPage, pageUrl } from "./page-url";
import { PanelButton } from "./panel";

interface Props {
  session: Session;
  openDialog(dialog: Dialog): void;
}

export function Toolbar({ session, openDialog }: Props): JSX.Element {
  const { t, options, isConcealed } = session;
  const dialogButton = (dialog: Dialog): JSX.Element => (
    <button
      type="button"
      aria-haspopup="dialog"
      disabled={dialog === "export" && !session.result}
      onClick={() => openDialog(dialog)}
    >
      {t(`${dialog}.title`)}
    </button>
  );
  return (
    <div class="toolbar">
      {!options.embed && <h1>Lexlab</h1>}
      <DialectPicker session={session} />
      <div class="group">
        <PanelButton session={session} panel="reference" />
        {!options.embed && !options.fixed && !isConcealed && <PanelButton session={session} panel="rules" />}
        {!isConcealed && <PanelButton session={session} panel="check" />}
      </div>
      <span class="spacer" />
      <div class="group">
        {options.embed && <EarlierButton session={session} onClick={() => openDialog("earlier")} />}
        {session.original && !options.readonly && (
          <button type="button" onClick={() => reset(session)}>
            {t("page.reset")}
          </button>
        )}
        {options.embed && hasFullPage() && <FullPageLink session={session} />}
        {!options.embed && !isConcealed && dialogButton("export")}
        {!options.embed && dialogButton("share")}
        {!options.embed && dialogButton("embed")}
      </div>
      {!options.embed && <Settings session={session} />}
    </div>
  );
}

function DialectPicker({ session }: { session: Session }): JSX.Element {
  const { t, own, builtins } = session;
  const saved = session.options.embed ? [] : session.library;
  const name = session.dialect.reference?.summary.name;
  // The dialect that came with a link stays on offer after the visitor has tried another.
  const unsaved = own && own.key === undefined ? own : session.original?.own;
  const pick = (value: string): void => {
    if (!value.startsWith("own:")) return pickDialect(session, value);
    const stored = session.library.find(({ key }) => `own:${key}` === value);
    const { name: _, ...chosen } = stored ?? { name: "", ...(unsaved ?? { file: "" }) };
    pickDialect(session, session.dialectId, chosen);
  };
  const entries = saved.map((entry) =>
    entry.key === own?.key ? { ...entry, name: name ?? entry.name } : entry,
  );
  if (own && !saved.some(({ key }) => key === own.key)) {
    entries.push({ ...own, key: own.key ?? "", name: name ?? t("page.unnamed-dialect") });
  }
  if (unsaved && unsaved !== own) entries.push({ ...unsaved, key: "", name: t("page.linked-dialect") });
  const label = (title: string, index: number): string => {
    const namesakes = entries.slice(0, index).filter((entry) => entry.name === title).length;
    return namesakes > 0 ? `${title} (${namesakes + 1})` : title;
  };
  return (
    <select
      class="dialect"
      aria-label={t("page.dialect")}
      disabled={session.options.fixed || builtins.length === 0}
      value={own ? `own:${own.key ?? ""}` : session.dialectId}
      onChange={(event) => pick(event.currentTarget.value)}
    >
      {[...new Set(builtins.map(({ family }) => family))].map((family) => (
        <optgroup key={family} label={family}>
          {builtins
            .filter((builtin) => builtin.family === family)
            .map(({ id, name, description }) => (
              <option key={id} value={id}>{`${name} — ${description}`}</option>
            ))}
        </optgroup>
      ))}
      {entries.length > 0 && (
        <optgroup label={t("page.own-dialects")}>
          {entries.map((entry, index) => (
            <option key={entry.key} value={`own:${entry.key}`}>
              {label(entry.name, index)}
            </option>
          ))}
        </optgroup>
      )}
    </select>
  );
}

/** A real link, so that it can be copied or opened from the context menu where pop-ups are blocked. */
function FullPageLink({ session }: { session: Session }): JSX.Element {
  const [href, setHref] = useState(pageUrl);
  const { work, options } = session;
  useEffect(() => {
    let isCurrent = true;
    // Under the exercise's name, the full page would show its own last draft and not these edits.
    const update = (): unknown =>
      linkTo(
        pageUrl(),
        { ...work, exercise: session.autosave?.home },
        { ...options, embed: false, exercise: undefined },
      ).then((link) => isCurrent && setHref(link));
    const timer = setTimeout(update, (work.source?.length ?? 0) > 20_000 ? 300 : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [work.source, work.dialect, work.own, work.trivia, work.panel]);
  if (href.length > MAX_LINK) {
    return (
      <button type="button" onClick={() => session.complain(session.t("page.too-long-to-carry"))}>
        {session.t("page.full-page")}
      </button>
    );
  }
  return (
    <a class="button" href={href} target="_blank" rel="noopener">
      {session.t("page.full-page")}
    </a>
  );
}

function Settings({ session }: { session: Session }): JSX.Element {
  const { t } = session;
  const setLanguage = (lang: Language): void => {
    writeSettings({ lang });
    session.options.lang = lang;
    void session.setLanguage(lang);
  };
  const setTheme = (theme: Theme): void => {
    writeSettings({ theme });
    session.options.theme = theme;
    session.changed();
  };
  return (
    <div class="group settings">
      <Choice
        label={t("page.language")}
        value={session.catalogue.language}
        choices={Object.entries(LANGUAGES) as [Language, string][]}
        onChange={setLanguage}
      />
      <Choice
        label={t("page.theme")}
        value={session.options.theme ?? "auto"}
        choices={THEMES.map((theme) => [theme, t(`page.theme-${theme}`)])}
        onChange={setTheme}
      />
    </div>
  );
}
