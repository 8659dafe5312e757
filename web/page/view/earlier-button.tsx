import type { JSX } from "preact";
import type { Session } from "../state/session";

/** Shown only when there is something to go back to. */
export function EarlierButton({
  session,
  onClick,
}: {
  session: Session;
  onClick(): void;
}): JSX.Element | null {
  if (!session.autosave?.earlier.length || session.options.readonly) return null;
  return (
    <button type="button" aria-haspopup="dialog" onClick={onClick}>
      {session.t("earlier.title")}
    </button>
  );
}
