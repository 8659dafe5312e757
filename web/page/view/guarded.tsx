import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import type { Session } from "../state/session";

/** Views call the engine as they draw. If it breaks there, they go and the editor stays. */
export function Guarded({
  session,
  children,
}: {
  session: Session;
  children: ComponentChildren;
}): ComponentChildren {
  const [error] = useErrorBoundary((thrown: unknown) => session.fail("page.engine-crashed", thrown));
  return error ? null : children;
}
