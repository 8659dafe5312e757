// Lets a panel's content take the whole screen. Where that is forbidden, as in many frames, it takes the window.
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { useShell } from "../../widgets/shell-context";

export interface Presenting {
  isOn: boolean;
  toggle(): void;
}

/** The element needs the class `presenting` while it is on. */
export function usePresenting(root: RefObject<HTMLElement | null>): Presenting {
  const [isOn, setOn] = useState(false);
  const hasScreen = (): boolean => !!document.fullscreenElement && !!root.current?.matches(":fullscreen");
  // The browser changes the screen some time after it is asked, and has the last word.
  useLayoutEffect(() => {
    const follow = (): void => setOn(hasScreen());
    document.addEventListener("fullscreenchange", follow);
    return () => document.removeEventListener("fullscreenchange", follow);
  }, []);
  const toggle = (): void => {
    // The rest of the page takes no keys until the screen is left, so it stays covered until then.
    if (hasScreen()) return void document.exitFullscreen().catch(() => {});
    if (!isOn && document.fullscreenEnabled) root.current?.requestFullscreen().catch(() => {});
    // Otherwise Space would press the button again, and not go to the next step.
    if (!isOn) root.current?.focus({ preventScroll: true });
    setOn(!isOn);
  };
  return { isOn, toggle };
}

export function FullScreenButton({ presenting }: { presenting: Presenting }): JSX.Element {
  const { t } = useShell();
  return (
    <button type="button" title={t("viewer.keys")} onClick={presenting.toggle}>
      {t(presenting.isOn ? "viewer.leave" : "viewer.full-screen")}
    </button>
  );
}
