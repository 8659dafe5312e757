import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { useShell } from "../widgets/shell-context";

/** Views call the engine as they draw. If it breaks there, they go and the editor stays. */
export function Guarded({ children }: { children: ComponentChildren }): ComponentChildren {
  const { engine } = useShell();
  const [error] = useErrorBoundary((thrown: unknown) => engine.fail("page.engine-crashed", thrown));
  return error ? null : children;
}
