import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { exceeds, isMostOf, MAX_SOURCE_BYTES, MAX_SOURCE_MIB } from "../limits";
import { loadPart } from "../parts";
import { decodeOrComplain } from "../state/files";
import type { Session } from "../state/session";
import { FileButton, Switch } from "../view/controls";
import { Report } from "./check-report";
import type * as CheckerPart from "./checker";
import { GeneratedTests } from "./generated-tests";

export type Checker = typeof CheckerPart;
/** A long listing is compared when the typing pauses. */
const LONG_TEXT = 30_000;
let loading: Promise<Checker> | undefined;

function useChecker(session: Session): Checker | undefined {
  const [checker, setChecker] = useState<Checker>();
  useEffect(() => {
    loading ??= loadPart<Checker>("checker").then((part) => part.start().then(() => part));
    loading.then(setChecker, () => {
      loading = undefined;
      session.complain(session.t("page.part-missing"));
    });
  }, []);
  return checker;
}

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

export function CheckPanel({ session }: { session: Session }): JSX.Element {
  const { t, isPractice, isConcealed, catalogue, template } = session;
  const checker = useChecker(session);
  const [isExact, setExact] = useState(false);
  const [source, listing] = useSettled([session.editor.text, session.listing]);
  const dialect = session.result ? session.dialect.origin : null;
  const isDue = !isConcealed && listing.trim() !== "";
  const outcome = useMemo(
    () =>
      isDue && dialect !== null
        ? checker?.check(dialect, catalogue, { source, listing, template, isExact })
        : undefined,
    [checker, isDue, dialect, catalogue, source, listing, template, isExact],
  );

  const tooLarge = (): void => session.complain(t("file.too-large", { limit: MAX_SOURCE_MIB }));
  const setListing = (text: string): void => {
    if (exceeds(text, MAX_SOURCE_BYTES)) return tooLarge();
    if (losesMost(session.listing, text)) session.autosave?.setAside();
    session.update({ listing: text });
  };
  const open = async (file: File): Promise<void> => {
    if (file.size > MAX_SOURCE_BYTES) return tooLarge();
    const bytes = new Uint8Array(await file.arrayBuffer());
    const decoded = decodeOrComplain(
      session,
      { name: file.name, bytes },
      null,
      session.dialect.reference?.summary.encoding ?? "utf-8",
    );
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
        rows={session.options.embed ? 5 : 8}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        value={session.listing}
        onInput={(event) => setListing(event.currentTarget.value)}
        onDrop={onDrop}
      />
      <div class="row">
        {isPractice ? (
          <button
            type="button"
            class={isConcealed ? "primary" : ""}
            disabled={isConcealed && session.listing.trim() === ""}
            onClick={() => session.update({ hasPredicted: isConcealed, panel: "check" })}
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
      {outcome && <Report session={session} outcome={outcome} />}
      {checker && dialect !== null && !isPractice && (
        <GeneratedTests session={session} checker={checker} dialect={dialect} />
      )}
    </div>
  );
}
