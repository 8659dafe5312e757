// Which draft belongs to a link or an exercise, and what to tell a visitor who comes back to one.
import { openDraft, reset } from "../actions/work";
import { type Draft, fingerprint, hash, readTabDraft } from "../state/drafts";
import type { Session } from "../state/session";
import type { Notice } from "../state/shell";
import type { Options, Work } from "../state/work";

/** An exercise without a name is known by its start and by what it can see of its place. */
export function homeOfExercise(original: Work, options: Options, isOneFile: boolean): string {
  const frames = Array.from({ length: parent.length }, (_, index) => parent[index]);
  const place = parent === window ? [] : [document.referrer, frames.indexOf(window)];
  const surroundings = hash([place, isOneFile && location.pathname, options.readonly]);
  return options.exercise ?? `${fingerprint(original)}.${surroundings}`;
}

/** `draft` is the one that the session was made from. */
export function welcomeBack(session: Session, draft: Draft | undefined): Notice | null {
  const [{ original }, { t, options }, { autosave }] = [session, session.shell, session.library];
  if (!original || !autosave || options.readonly) return null;
  const start = fingerprint(original);
  const notice = (key: string, label: string, run: () => void): Notice => ({
    text: t(key),
    endsWithTyping: true,
    action: { label: t(label), run },
  });
  if (!draft) {
    // The instructor may have moved a nameless exercise, or named it.
    const alike = autosave.earlier.find(
      (other) =>
        other.home.startsWith(`${other.start}.`) &&
        (other.start === start || autosave.home.startsWith(`${other.start}.`)),
    );
    return alike ? notice("page.alike-work", "earlier.open", () => openDraft(session, alike)) : null;
  }
  if (!draft.hasOwnSource || session.text.source === original.source) return null;
  if (draft.start !== start)
    return notice("page.exercise-changed", "page.show-original", () => reset(session));
  const isLinkInNewTab = autosave.home === start && !readTabDraft(start);
  // Frames without names on two pages of a course can look like one, so the student is told.
  const isNameless = options.embed && !options.exercise;
  return isLinkInNewTab || isNameless
    ? notice("page.edits-shown", "page.show-original", () => reset(session))
    : null;
}
