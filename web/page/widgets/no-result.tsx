import type { JSX } from "preact";
import type { ActiveDialect } from "../state/dialect";
import { useShell } from "./shell-context";

/** Stands in for what needs the dialect's rules. If they failed to load, a notice says so. */
export function NoResult({
  dialect,
  refusal,
}: {
  dialect: ActiveDialect;
  refusal?: string | null;
}): JSX.Element {
  const { t, engine } = useShell();
  const isLoading = dialect.status === "loading" && !engine.failure;
  const reason = refusal ?? (dialect.mistake ? t("page.rules-broken") : "");
  return <p class="empty">{isLoading ? t("page.loading") : reason}</p>;
}
