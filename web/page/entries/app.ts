// index.html and lexlab.html: finds the work to show, and keeps its draft.
import { firstLanguage } from "../language";
import { MAX_SOURCE_MIB } from "../limits";
import { type Draft, findDraft, fingerprint, PLAIN_PAGE, withEdits } from "../state/drafts";
import { unpackLink } from "../state/link";
import { Session } from "../state/session";
import type { Notice, Shell } from "../state/shell";
import { readSettings } from "../state/storage";
import {
  DEFAULT_DIALECT,
  FIRST_DIALECT,
  fieldsOf,
  type Options,
  parseOptions,
  parseWork,
  type Work,
} from "../state/work";
import { fullPage } from "../view/full-page";
import { mount } from "../view/mount";
import { homeOfExercise, welcomeBack } from "./exercise";

let close: (() => void) | undefined;

/** What "Download as one file" has put into this file. */
function packedIntoFile(): { work: Work | null; options: Record<string, unknown> } {
  const { work, options } = fieldsOf(
    JSON.parse(document.getElementById("lexlab-state")?.textContent ?? "null"),
  );
  return { work: work ? parseWork(work) : null, options: fieldsOf(options) };
}

function currentOptions(packed: Record<string, unknown>): Options {
  const parameters = new URLSearchParams(location.search);
  const options = parseOptions(
    (name) => parameters.get(name) ?? (name in packed ? String(packed[name]) : null),
  );
  const settings = readSettings();
  return {
    ...options,
    theme: options.theme ?? (options.embed ? "auto" : settings.theme),
    lang: options.lang ?? settings.lang,
  };
}

/** The visitor's own work. `?dialect` changes the dialect of typed code, and otherwise shows its example. */
function ownWork(draft: Draft | undefined, dialect: string | null, options: Options): Work {
  const first = FIRST_DIALECT[options.lang ?? firstLanguage(navigator.languages)];
  const work = draft ?? { source: null, dialect: first };
  return dialect ? { ...work, dialect, own: undefined } : work;
}

/** Otherwise a reload would undo what the visitor has chosen in the page. */
function keepParameters({ shell, dialect, original }: Session): void {
  const url = new URL(location.href);
  const current = {
    dialect: dialect.own ? "" : dialect.id,
    lang: shell.options.lang,
    theme: shell.options.theme,
  };
  for (const [name, value] of Object.entries(current)) {
    const isStale = url.searchParams.has(name) && url.searchParams.get(name) !== value;
    if (!isStale || !shell.engine.isReady || (name === "dialect" && original)) continue;
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  try {
    if (url.href !== location.href) history.replaceState(null, "", url);
  } catch {
    // A sandboxed frame may not write its history.
  }
}

async function open(container: HTMLElement): Promise<void> {
  const { hash } = location;
  const packed = packedIntoFile();
  const options = currentOptions(packed.options);
  const link = await unpackLink(hash);
  if (hash !== location.hash) return;
  close?.();

  const dialect = new URLSearchParams(location.search).get("dialect");
  const linked = typeof link === "string" ? null : link;
  const isOneFile = !linked && packed.work !== null;
  const isExercise = options.embed || options.readonly || options.fixed || options.exercise || isOneFile;
  const original =
    linked ?? packed.work ?? (isExercise ? { source: null, dialect: dialect ?? DEFAULT_DIALECT } : null);
  const start = fingerprint(original);
  const home = !original ? PLAIN_PAGE : isExercise ? homeOfExercise(original, options, isOneFile) : start;
  const draft = findDraft(home, start);
  const work = original ? withEdits(original, draft, options) : ownWork(draft, dialect, options);
  const session = new Session(work, options, original);
  const { shell, text } = session;
  if (!original && draft?.isTyped === false) text.given = text.source;
  session.library.read();
  session.keepDrafts(home, draft);

  container.replaceChildren();
  const askForHeight = (height: number): void => {
    if (options.embed && parent !== window) parent.postMessage({ subject: "lti.frameResize", height }, "*");
  };
  const unmount = mount(container, session, askForHeight, options.embed ? undefined : fullPage);
  void session.start();
  shell.changes.subscribe(() => {
    // Setting it restyles the whole page, even to the same value.
    const { language } = shell.words;
    if (document.documentElement.lang !== language) document.documentElement.lang = language;
    keepParameters(session);
  });
  const greet = shell.changes.subscribe(() => {
    if (!shell.engine.isReady && !shell.engine.failure) return;
    greet();
    if (typeof link === "string") shell.complain(shell.t(`page.link-${link}`, { limit: MAX_SOURCE_MIB }));
    else
      shell.notice.value ??=
        welcomeBack(session, draft) ?? (linked && !isExercise ? ownDraftOffer(shell) : null);
  });
  close = () => {
    unmount();
    session.dispose();
  };
}

function ownDraftOffer({ t }: Shell): Notice | null {
  const action = { label: t("page.back-to-draft"), run: () => location.assign("#") };
  return typeof findDraft(PLAIN_PAGE, "")?.source === "string"
    ? { text: t("page.viewing-link"), action }
    : null;
}

const container = document.getElementById("lexlab");
if (container) {
  document.documentElement.classList.add("lexlab-page");
  window.addEventListener("hashchange", () => open(container));
  void open(container);
}
