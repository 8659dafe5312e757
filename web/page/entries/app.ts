// index.html and lexlab.html: finds the work to show, and keeps its draft.
import { MAX_SOURCE_MIB } from "../limits";
import { unpackLink } from "../state/link";
import { Session } from "../state/session";
import { type Draft, draftOf, ownDraft, readLibrary, readSettings } from "../state/storage";
import { DEFAULT_DIALECT, fieldsOf, type Options, parseOptions, parseWork, type Work } from "../state/work";
import { mount } from "../view/mount";

/** Saving a long text waits for a pause in the typing. */
const LONG_TEXT = 50_000;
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
function ownWork(dialect: string | null): Work {
  const draft = ownDraft.read() ?? { source: null, dialect: DEFAULT_DIALECT };
  if (dialect && (dialect !== draft.dialect || draft.own)) return { ...draft, dialect, own: undefined };
  // Another tab may have edited the dialect since.
  const saved = readLibrary().find(({ key }) => key === draft.own?.key);
  return saved && saved.file !== draft.own?.file
    ? { ...draft, own: { file: saved.file, key: saved.key } }
    : draft;
}

/** What a draft holds. An untouched first example is left out, and so is a listing that would crowd out the code. */
function draftedWork({ work, examples, listing }: Session): Work {
  const { source, dialect, own, trivia } = work;
  const isExample = !own && examples[0]?.[1] === source;
  return {
    source: isExample ? null : source,
    dialect,
    own,
    trivia,
    listing: listing.length < LONG_TEXT ? listing : "",
  };
}

/** Returns a function that saves at once. */
function keepDraft(session: Session, draft: Draft): () => void {
  let saved = draftedWork(session);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasWarned = false;
  const save = (): void => {
    const work = draftedWork(session);
    if ((Object.keys(work) as (keyof Work)[]).every((field) => work[field] === saved[field])) return;
    saved = work;
    if (draft.write(work) || hasWarned || work.source === null) return;
    hasWarned = true;
    if (!session.options.embed && !session.notice)
      session.update({ notice: { text: session.t("page.draft-not-saved") } });
  };
  session.subscribe(() => {
    clearTimeout(timer);
    if (session.editor.text.length < LONG_TEXT) save();
    else timer = setTimeout(save, 500);
  });
  return save;
}

/** Otherwise a reload would undo what the visitor has chosen in the page. */
function keepParameters(session: Session): void {
  const url = new URL(location.href);
  const current = {
    dialect: session.own ? "" : session.dialectId,
    lang: session.options.lang,
    theme: session.options.theme,
  };
  for (const [name, value] of Object.entries(current)) {
    const isStale = url.searchParams.has(name) && url.searchParams.get(name) !== value;
    if (!isStale || session.status !== "ready" || (name === "dialect" && session.original)) continue;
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
  const isExercise = options.embed || options.readonly || options.fixed || (!linked && packed.work !== null);
  const original =
    linked ?? packed.work ?? (isExercise ? { source: null, dialect: dialect ?? DEFAULT_DIALECT } : null);
  const draft = original ? draftOf(original, isExercise) : ownDraft;
  const edits = original ? draft.read() : null;
  const kept = edits && {
    listing: edits.listing,
    ...(!options.readonly && { source: edits.source }),
    ...(!options.fixed && { dialect: edits.dialect, own: edits.own }),
  };
  const session = new Session(original ? { ...original, ...kept } : ownWork(dialect), options, original);

  container.replaceChildren();
  const askForHeight = (height: number): void => {
    if (options.embed && parent !== window) parent.postMessage({ subject: "lti.frameResize", height }, "*");
  };
  const unmount = mount(container, session, askForHeight);
  const save = keepDraft(session, draft);
  session.subscribe(() => {
    // Setting it restyles the whole page, even to the same value.
    const { language } = session.catalogue;
    if (document.documentElement.lang !== language) document.documentElement.lang = language;
    keepParameters(session);
  });
  const greet = session.subscribe(() => {
    if (session.status === "loading") return;
    greet();
    if (typeof link === "string") session.complain(session.t(`page.link-${link}`, { limit: MAX_SOURCE_MIB }));
    else if (linked && !isExercise && !session.notice && typeof ownDraft.read()?.source === "string")
      offerOwnDraft(session);
  });
  window.onpagehide = document.onvisibilitychange = save;
  close = () => {
    save();
    unmount();
  };
}

function offerOwnDraft(session: Session): void {
  const action = { label: session.t("page.back-to-draft"), run: () => location.assign("#") };
  session.update({ notice: { text: session.t("page.viewing-link"), action } });
}

const container = document.getElementById("lexlab");
if (container) {
  document.documentElement.classList.add("lexlab-page");
  window.addEventListener("hashchange", () => open(container));
  void open(container);
}
