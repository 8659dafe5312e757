import type { JSX } from "preact";
import type { Library } from "../state/library";
import { useShell } from "../widgets/shell-context";

/** Shown only when there is something to go back to. */
export function EarlierButton({
  library,
  onClick,
}: {
  library: Library;
  onClick(): void;
}): JSX.Element | null {
  const { t, options } = useShell();
  if (!library.autosave?.earlier.length || options.readonly) return null;
  return (
    <button type="button" aria-haspopup="dialog" onClick={onClick}>
      {t("earlier.title")}
    </button>
  );
}
