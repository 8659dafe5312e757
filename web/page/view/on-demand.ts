import * as preact from "preact";
import * as hooks from "preact/hooks";
import * as jsxRuntime from "preact/jsx-runtime";
import * as glue from "../../generated/lexlab-web";
import * as rulesEditor from "../editor/rules-editor";
import type * as Panels from "../panels";
import * as parts from "../parts";
import * as actions from "../state/actions";
import type { Session } from "../state/session";

/** What the panels share with the page instead of bundling again. `scripts/bundle` has the same names. */
const SHARED: Record<string, unknown> = {
  preact,
  "preact/hooks": hooks,
  "preact/jsx-runtime": jsxRuntime,
  "lexlab-web": glue,
  "rules-editor": rulesEditor,
  actions,
  parts,
};

let panels: typeof Panels | undefined;

/** The panels and dialogs, which a first visit does not download. Undefined until they have come. */
export function usePanels(session: Session, onMissing: () => void): typeof Panels | undefined {
  hooks.useLayoutEffect(() => {
    if (panels) return;
    parts
      .loadPart<typeof Panels>("panels", (name) => SHARED[name])
      .then(
        (loaded) => {
          panels ??= loaded;
          session.changed();
        },
        () => {
          onMissing();
          session.complain(session.t("page.part-missing"));
        },
      );
  }, []);
  return panels;
}
