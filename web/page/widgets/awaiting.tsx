import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { OnDemand } from "../parts";
import { useShell } from "./shell-context";

interface Props<Part> {
  part: OnDemand<Part>;
  children(part: Part): ComponentChildren;
}

/** Shows its children once a part has come. Until then it says why not, with a way to try again. */
export function Awaiting<Part>({ part, children }: Props<Part>): JSX.Element {
  const { t, changes } = useShell();
  const [hasFailed, setFailed] = useState(false);
  useLayoutEffect(() => {
    if (part.value || hasFailed) return;
    part.load().then(
      () => changes.announce(),
      () => setFailed(true),
    );
  }, [part, hasFailed]);
  if (part.value) return <>{children(part.value)}</>;
  if (!hasFailed) return <p class="empty">{t("page.loading")}</p>;
  return (
    <p class="empty">
      <span role="alert">{t("page.part-missing")}</span>{" "}
      <button type="button" onClick={() => setFailed(false)}>
        {t("page.try-again")}
      </button>
    </p>
  );
}
