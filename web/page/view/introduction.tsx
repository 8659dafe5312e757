import type { JSX } from "preact";
import { markUsed, unusedWays, WAYS, type Way } from "../state/introduction";
import { useShell } from "../widgets/shell-context";

interface Props {
  /** `opener` is the button that leads to the same panel from now on. */
  onWay(way: Way, opener: HTMLElement): Promise<void>;
}

/** The button that was pressed goes, so the focus must move to one that stays. */
function focusOn(selector: string): HTMLElement | null {
  const button = document.querySelector<HTMLElement>(selector);
  button?.focus({ preventScroll: true });
  return button;
}

export function Introduction({ onWay }: Props): JSX.Element | null {
  const { t, engine, changes } = useShell();
  const ways = unusedWays();
  if (ways.length === 0) return null;
  const leaveOut = (used: readonly Way[]): void => {
    markUsed(used);
    changes.announce();
  };
  const take = async (way: Way): Promise<void> => {
    const opener = focusOn(`.opens-${way}`);
    if (opener) await onWay(way, opener);
    leaveOut([way]);
  };
  const hide = (): void => {
    focusOn(".menu-toggle");
    leaveOut(WAYS);
  };
  return (
    <section class="introduction" aria-label={t("introduction.title")}>
      <p>{t("introduction.sentence")}</p>
      <div class="ways-in">
        {ways.map((way) => (
          <button type="button" key={way} disabled={!engine.isReady} onClick={() => take(way)}>
            {t(`introduction.${way}`)}
          </button>
        ))}
      </div>
      <button type="button" class="close" aria-label={t("introduction.hide")} onClick={hide} />
    </section>
  );
}
